# Uses the installed library, or with -DNEFCHECK_GIT=URL fetches and builds it. Neither way needs Z3 or RapidCheck.
cmake_minimum_required(VERSION 3.22)
project(count_sections CXX)

if(NEFCHECK_GIT)
  include(FetchContent)
  FetchContent_Declare(nefcheck GIT_REPOSITORY ${NEFCHECK_GIT} GIT_TAG main)
  FetchContent_MakeAvailable(nefcheck)
else()
  find_package(nefcheck REQUIRED)
endif()

add_executable(count_sections main.cpp)
target_link_libraries(count_sections PRIVATE nefcheck::surfaces)
