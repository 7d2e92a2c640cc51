find_package(Boost 1.74 REQUIRED CONFIG COMPONENTS program_options)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(spdlog REQUIRED)
find_path(YAML_INCLUDE_DIR yaml.h REQUIRED)
find_library(YAML_LIBRARY yaml REQUIRED)
find_path(TOMLPLUSPLUS_INCLUDE_DIR toml++/toml.h REQUIRED)

# From a file tree to its jobs and their checks, with no system call, thread, environment or clock.
# tests/linter/layering_test.cpp reads this list, and holds the includes to that.
set(analysis_folders analysis config discovery docker follow host installs machine recognition request sources tree yaml)
list(TRANSFORM analysis_folders APPEND /*.cpp OUTPUT_VARIABLE analysis_patterns)
file(GLOB_RECURSE analysis_sources CONFIGURE_DEPENDS ${analysis_patterns})
add_library(cronlint_analysis STATIC ${analysis_sources})
set_target_properties(cronlint_analysis PROPERTIES EXPORT_NAME analysis)
target_include_directories(cronlint_analysis SYSTEM PRIVATE ${TOMLPLUSPLUS_INCLUDE_DIR} ${YAML_INCLUDE_DIR})
target_link_libraries(cronlint_analysis PUBLIC cronlint_rules ${fmt_target} PRIVATE ${YAML_LIBRARY})

# The rest of the program but main().
file(GLOB sources CONFIGURE_DEPENDS cli/*.cpp commands/*.cpp lsp/*.cpp report/*.cpp system/*.cpp run.cpp)
add_library(cronlint_linter STATIC ${sources})
add_library(cronlint::linter ALIAS cronlint_linter)
set_target_properties(cronlint_linter PROPERTIES EXPORT_NAME linter)
target_compile_definitions(cronlint_linter PRIVATE CRONLINT_VERSION="${PROJECT_VERSION}")
target_link_libraries(cronlint_linter
  PUBLIC cronlint_analysis Threads::Threads
  PRIVATE Boost::program_options $<BUILD_INTERFACE:nlohmann_json::nlohmann_json> ${spdlog_target})

# This is installed, and so is a promise.
target_sources(cronlint_linter PUBLIC FILE_SET HEADERS BASE_DIRS ${PROJECT_SOURCE_DIR} FILES run.hpp)

# Each slow library is compiled in one batch only.
set_target_properties(cronlint_analysis cronlint_linter PROPERTIES UNITY_BUILD_MODE GROUP)
foreach(source IN LISTS analysis_sources sources)
  if(source MATCHES "/lsp/[^/]*$|(json|sarif|gitlab)[^/]*$")
    set(group json)
  elseif(source MATCHES "/(log|options|config_parser|custom_parser|toml_reader)\\.cpp$")
    set(group libraries)
  elseif(source MATCHES "/(sources|docker|yaml)/")
    set(group sources)
  elseif(source MATCHES "/(follow|installs|machine)/")
    set(group model)
  else()
    set(group plain)
  endif()
  set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
endforeach()

# By this the pre-commit hook knows an installed program for its own.
set(revision ${CMAKE_CURRENT_BINARY_DIR}/revision.cpp)
add_custom_target(cronlint_revision BYPRODUCTS ${revision} VERBATIM
  COMMAND ${CMAKE_COMMAND} -DOUTPUT=${revision} -P ${CMAKE_CURRENT_SOURCE_DIR}/packaging/write_revision.cmake)
add_dependencies(cronlint_linter cronlint_revision)
target_sources(cronlint_linter PRIVATE ${revision})

add_executable(cronlint main.cpp)
set_target_properties(cronlint PROPERTIES UNITY_BUILD OFF)
target_link_libraries(cronlint PRIVATE cronlint_linter)

if(link_statically)
  # The libraries still name the shared ones. These come first, so that none is needed.
  target_link_libraries(cronlint PRIVATE cronlint_analysis cronlint_rules cronlint_core ${archives})
  target_link_options(cronlint PRIVATE ${runtime_options})
endif()

include(packaging/install.cmake)
