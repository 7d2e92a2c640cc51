# Loading shared libraries takes longer than checking a crontab, so the program takes archives if the
# system has them all. The C library stays shared, since getpwnam needs that.
include(CheckLinkerFlag)
set(link_statically ${CRONLINT_STATIC})
set(runtime_options -static-libstdc++ -static-libgcc LINKER:--as-needed LINKER:--gc-sections)
if(CRONLINT_SANITIZE OR CRONLINT_FUZZ)
  set(link_statically OFF)
elseif(link_statically)
  check_linker_flag(CXX "${runtime_options}" HAS_STATIC_RUNTIME)
  set(link_statically ${HAS_STATIC_RUNTIME})
endif()

set(archives)
foreach(name absl_time absl_time_zone absl_civil_time absl_strings absl_strings_internal absl_int128
    absl_base absl_raw_logging_internal absl_throw_delegate absl_spinlock_wait boost_program_options
    yaml)
  find_library(ARCHIVE_${name} lib${name}.a)
  mark_as_advanced(ARCHIVE_${name})
  if(link_statically AND NOT ARCHIVE_${name})
    message(STATUS "There is no lib${name}.a, so the program links shared libraries")
    set(link_statically OFF)
  endif()
  list(APPEND archives ${ARCHIVE_${name}})
endforeach()

# Debian has no archives of these two.
if(link_statically)
  set(fmt_target fmt::fmt-header-only)
  set(spdlog_target spdlog::spdlog_header_only)
else()
  set(fmt_target fmt::fmt)
  set(spdlog_target spdlog::spdlog)
endif()
