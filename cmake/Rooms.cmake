# Each folder is one library, made of every source file in it, with its tests in tests/.
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)

# Parsing headers is most of the build, so the files of a room are compiled in groups.
if(NOT DEFINED CMAKE_UNITY_BUILD)
  set(CMAKE_UNITY_BUILD ON)
endif()
if(NOT DEFINED CMAKE_UNITY_BUILD_BATCH_SIZE)
  set(CMAKE_UNITY_BUILD_BATCH_SIZE 12)
endif()

if(NEFCHECK_TESTS)
  enable_testing()
  find_package(GTest REQUIRED)
  include(GoogleTest)
endif()

function(nefcheck_settings target)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
  # g++ 12 reports overlaps inside std::string that cannot happen (GCC bug 105329).
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers -Werror=switch
                         $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict> $<$<BOOL:${NEFCHECK_WERROR}>:-Werror>)
  if(NEFCHECK_SANITIZE)
    target_compile_options(${target} PRIVATE -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
    target_link_options(${target} PRIVATE -fsanitize=address,undefined)
  endif()
endfunction()

function(nefcheck_room room)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  list(FILTER sources EXCLUDE REGEX "/${room}/(tests/.*|main)\\.cpp$")
  add_library(nefcheck_${room} STATIC ${sources})
  nefcheck_settings(nefcheck_${room})
  file(GLOB tests CONFIGURE_DEPENDS tests/*_test.cpp)
  if(NEFCHECK_TESTS AND tests)
    add_executable(${room}_tests ${tests})
    nefcheck_settings(${room}_tests)
    target_compile_options(${room}_tests PRIVATE -O0)
    target_link_libraries(${room}_tests PRIVATE nefcheck_${room} GTest::gtest_main GTest::gmock)
    gtest_discover_tests(${room}_tests TEST_PREFIX ${room}. DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
                         PROPERTIES TIMEOUT 900)
  endif()
endfunction()
