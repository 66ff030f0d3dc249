# What `cmake --install` and `cpack -G DEB` hold.
include(CMakePackageConfigHelpers)

set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/cordic")

# One export file a library, so that cordic::golden loads on a machine without SystemC.
foreach(library golden dpi systemc)
    if(TARGET cordic_${library})
        install(TARGETS cordic_${library} EXPORT cordic-${library})
        install(EXPORT cordic-${library} NAMESPACE cordic:: DESTINATION "${package_dir}")
    endif()
endforeach()
install(DIRECTORY model/include/cordic TYPE INCLUDE)

configure_package_config_file(scripts/cmake/cordicConfig.cmake.in package/cordicConfig.cmake
    INSTALL_DESTINATION "${package_dir}" PATH_VARS CMAKE_INSTALL_DATADIR)
write_basic_package_version_file(package/cordicConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES
    "${PROJECT_BINARY_DIR}/package/cordicConfig.cmake"
    "${PROJECT_BINARY_DIR}/package/cordicConfigVersion.cmake"
    scripts/cmake/FindCordicSystemC.cmake
    DESTINATION "${package_dir}")

if(TARGET cordic_command)
    set_target_properties(cordic_command PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
    install(TARGETS cordic_command)
endif()
install(DIRECTORY rtl model/embedded DESTINATION "${CMAKE_INSTALL_DATADIR}/cordic")
install(FILES testbench/verilog/cordic_tb.v model/dpi/cordic_dpi_pkg.sv
    DESTINATION "${CMAKE_INSTALL_DATADIR}/cordic")
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The cordic maintainers")
set(CPACK_PACKAGE_DESCRIPTION
    "Computes circular and hyperbolic functions, logarithms, roots, products and quotients.
Holds the RTL, both C++ models, and the command that compares them.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS libsystemc-dev)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "g++, gtkwave, verilator")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cmake, iverilog, yosys")
include(CPack)
