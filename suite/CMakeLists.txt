nefcheck_room(suite)
target_link_libraries(nefcheck_suite PUBLIC nefcheck_solver nefcheck_benchmarks PRIVATE ZLIB::ZLIB)
