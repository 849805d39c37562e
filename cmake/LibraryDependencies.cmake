# What a program that links the library needs. The installed package includes this file too.
find_package(PkgConfig REQUIRED)
pkg_check_modules(NEFCHECK_GMP REQUIRED IMPORTED_TARGET GLOBAL gmpxx)
pkg_check_modules(NEFCHECK_HIGHWAY REQUIRED IMPORTED_TARGET GLOBAL libhwy)
find_package(TBB REQUIRED)
