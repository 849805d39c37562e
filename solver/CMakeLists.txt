nefcheck_room(solver)
target_link_libraries(nefcheck_solver PUBLIC nefcheck_properties PRIVATE PkgConfig::Z3)

