# Loading a shared library takes longer than many whole answers, so the program takes archives where it can.

if(PROJECT_IS_TOP_LEVEL)
  list(PREPEND CMAKE_FIND_LIBRARY_SUFFIXES .a)
endif()

# Debian ships Abseil's archives, but its CMake package names only the shared libraries.
function(surmise_use_abseil_archives)
  get_directory_property(targets IMPORTED_TARGETS)
  list(FILTER targets INCLUDE REGEX "^absl::")
  foreach(target ${targets})
    get_target_property(shared ${target} IMPORTED_LOCATION_NONE)
    string(REGEX REPLACE "\\.so[.0-9]*$" ".a" archive "${shared}")
    if(PROJECT_IS_TOP_LEVEL AND EXISTS "${archive}")
      set_target_properties(${target} PROPERTIES IMPORTED_LOCATION_NONE ${archive})
    endif()
  endforeach()
endfunction()

function(surmise_start_quickly program)
  if(NOT SURMISE_SANITIZE)
    target_link_options(${program} PRIVATE -static-libstdc++ -static-libgcc
                        LINKER:--as-needed,--gc-sections,--exclude-libs,ALL)
  endif()
endfunction()
