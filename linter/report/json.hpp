#pragma once

#include <string>

#include <nlohmann/json.hpp>

#include "linter/report/reporter.hpp"

namespace cronlint {

/// Keys stay in the order in which they are written.
using Json = nlohmann::ordered_json;

/// In ASCII, so that nothing in it can steer a terminal. Bytes that are not UTF-8 become U+FFFD.
inline std::string to_text(const Json& value, int indent = -1) {
  return value.dump(indent, ' ', true, Json::error_handler_t::replace);
}

/// One element of "diagnostics" in the json format.
Json to_json(const CheckedFile& file, const Diagnostic& diagnostic, ColumnUnit unit);

/// A format whose files' parts are elements of one JSON array.
class JsonArrayReporter : public Reporter {
 public:
  [[nodiscard]] std::string_view separator() const final { return ","; }

 protected:
  template <typename ToElement>
  static std::string render_each(const CheckedFile& file, ToElement to_element) {
    std::string text;
    for (const Diagnostic& diagnostic : file.diagnostics) {
      text += (text.empty() ? "\n" : ",\n") + to_text(to_element(diagnostic));
    }
    return text;
  }
};

}  // namespace cronlint
