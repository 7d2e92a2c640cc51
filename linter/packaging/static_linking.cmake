# Loading shared libraries takes longer than checking a crontab. The C library stays shared,
# since getpwnam needs that.
if(NOT CRONLINT_STATIC OR CRONLINT_SANITIZE OR CRONLINT_FUZZ)
  return()
endif()

set(archives)
foreach(name time time_zone civil_time strings strings_internal int128 base raw_logging_internal
    throw_delegate spinlock_wait)
  find_library(ABSL_ARCHIVE_${name} libabsl_${name}.a)
  mark_as_advanced(ABSL_ARCHIVE_${name})
  if(NOT ABSL_ARCHIVE_${name})
    message(STATUS "Abseil has no static archives here, so the program links shared libraries")
    return()
  endif()
  list(APPEND archives ${ABSL_ARCHIVE_${name}})
endforeach()

# The libraries still name the shared Abseil and fmt. These come first, so that none is needed.
target_link_libraries(cronlint PRIVATE cronlint_rules cronlint_core ${archives})
target_link_options(cronlint PRIVATE -static-libstdc++ -static-libgcc LINKER:--as-needed
  LINKER:--gc-sections)
if(fmt_VERSION VERSION_LESS 10)
  target_sources(cronlint PRIVATE packaging/static_fmt.cpp)
endif()
