file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(cronlint_rules STATIC ${sources})
add_library(cronlint::rules ALIAS cronlint_rules)
set_target_properties(cronlint_rules PROPERTIES EXPORT_NAME rules UNITY_BUILD_BATCH_SIZE 12)
target_link_libraries(cronlint_rules PUBLIC cronlint_core PRIVATE ${fmt_target})

# These are installed, and so are a promise.
target_sources(cronlint_rules PUBLIC FILE_SET HEADERS BASE_DIRS ${PROJECT_SOURCE_DIR} FILES
  invocation.hpp
  lint.hpp
  registry.hpp
  rule.hpp
  run_times.hpp
  settings.hpp)
