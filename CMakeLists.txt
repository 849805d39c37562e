cmake_minimum_required(VERSION 3.22)
project(nefcheck VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Verification and benchmark suite for line bundle cohomology on complex surfaces")

option(NEFCHECK_PROGRAM "Build the program, and not only the library" ${PROJECT_IS_TOP_LEVEL})
option(NEFCHECK_TESTS "Build the tests" OFF)
option(NEFCHECK_WERROR "Treat warnings as errors" OFF)
option(NEFCHECK_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

include(GNUInstallDirs)
include(cmake/Rooms.cmake)

add_subdirectory(surfaces)
if(NEFCHECK_PROGRAM)
  include(cmake/ProgramDependencies.cmake)
  foreach(room support reports properties solver benchmarks suite cli checker)
    add_subdirectory(${room})
  endforeach()
endif()
if(PROJECT_IS_TOP_LEVEL)
  include(cmake/Install.cmake)
endif()
if(NEFCHECK_PROGRAM AND NEFCHECK_TESTS)
  include(cmake/SystemTests.cmake)
endif()
