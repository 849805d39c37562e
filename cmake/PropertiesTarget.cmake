# The installed nefcheck::properties. Its libraries are named and not searched for, so that only who links it needs them.
if(NOT TARGET nefcheck::properties)
  get_filename_component(nefcheck_archives ${CMAKE_CURRENT_LIST_DIR}/../.. ABSOLUTE)
  add_library(nefcheck::properties STATIC IMPORTED)
  set_target_properties(nefcheck::properties PROPERTIES IMPORTED_LOCATION ${nefcheck_archives}/libnefcheck_properties.a)
  target_link_libraries(nefcheck::properties INTERFACE ${nefcheck_archives}/libnefcheck_reports.a
                        ${nefcheck_archives}/libnefcheck_support.a nefcheck::surfaces rapidcheck fmt md)
  unset(nefcheck_archives)
endif()
