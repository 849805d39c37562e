# Uses the installed generators and the Eigen header. Each program has a planted bug, and so exits with 1.
cmake_minimum_required(VERSION 3.22)
project(my_properties CXX)

find_package(nefcheck REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)

add_executable(one_shift one_shift.cpp)
target_link_libraries(one_shift PRIVATE nefcheck::properties)

add_executable(riemann_roch riemann_roch.cpp)
target_link_libraries(riemann_roch PRIVATE nefcheck::properties Eigen3::Eigen)
