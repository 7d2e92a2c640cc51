include(CMakeFindDependencyMacro)
find_dependency(absl)
find_dependency(fmt)
find_dependency(Threads)
include(${CMAKE_CURRENT_LIST_DIR}/cronlint-targets.cmake)

# Only the whole program needs these.
if(linter IN_LIST cronlint_FIND_COMPONENTS)
  find_dependency(Boost CONFIG COMPONENTS program_options)
  find_dependency(spdlog)
  include(${CMAKE_CURRENT_LIST_DIR}/cronlint-linter-targets.cmake)
  set(cronlint_linter_FOUND TRUE)
endif()
