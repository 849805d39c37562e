nefcheck_room(support)
target_link_libraries(nefcheck_support PRIVATE fmt::fmt PkgConfig::MD)
# The installed library has its own copy, and the linker must be free to take either.
set_source_files_properties(text.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
