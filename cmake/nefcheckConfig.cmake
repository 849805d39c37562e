include(${CMAKE_CURRENT_LIST_DIR}/LibraryDependencies.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/nefcheckTargets.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/PropertiesTarget.cmake OPTIONAL)
