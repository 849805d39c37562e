nefcheck_room(properties)
target_link_libraries(nefcheck_properties PUBLIC nefcheck_reports TBB::tbb Eigen3::Eigen PRIVATE ${FLINT_LIBRARY} ${RAPIDCHECK_LIBRARY})
add_library(nefcheck::properties ALIAS nefcheck_properties)
target_include_directories(nefcheck_properties PUBLIC include)
# FLINT defines macros such as ulong, which must not leak into other files.
set_source_files_properties(oracles/modular.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# The catalogue is claim text, embedded in the program.
file(GLOB claim_files CONFIGURE_DEPENDS catalogue/*.claims)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${claim_files})
set(embedded "")
foreach(file ${claim_files})
  file(READ ${file} text)
  string(APPEND embedded "R\"claims(${text})claims\",\n")
endforeach()
file(CONFIGURE OUTPUT generated/claim_files.inc CONTENT "@embedded@" @ONLY)
target_include_directories(nefcheck_properties PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
