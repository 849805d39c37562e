# Without dpkg-shlibdeps, cpack would write a package that lacks its dependencies, and still succeed.
foreach(tool file dpkg-shlibdeps)
  find_program(path_of_${tool} ${tool})
  if(NOT path_of_${tool})
    message(FATAL_ERROR "cpack needs the program ${tool}; install the Debian packages file and dpkg-dev")
  endif()
endforeach()
