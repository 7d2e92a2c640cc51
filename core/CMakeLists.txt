file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(cronlint_core STATIC ${sources})
add_library(cronlint::core ALIAS cronlint_core)
set_target_properties(cronlint_core PROPERTIES EXPORT_NAME core)
# In one batch, the compiler can inline across the parsers.
set_target_properties(cronlint_core PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
target_compile_features(cronlint_core PUBLIC cxx_std_20)
target_link_libraries(cronlint_core PRIVATE ${fmt_target} absl::time)

# These are installed, and so are a promise.
target_sources(cronlint_core PUBLIC FILE_SET HEADERS BASE_DIRS ${PROJECT_SOURCE_DIR} FILES
  crontab/entry.hpp
  schedule/field_kind.hpp
  schedule/item.hpp
  schedule/parse_cron.hpp
  schedule/schedule.hpp
  schedule/value_set.hpp
  text/diagnostic.hpp
  text/encoding.hpp
  text/result.hpp
  text/span.hpp)
