#pragma once

#include <map>

#include "core/text/offset_map.hpp"
#include "linter/yaml/document.hpp"

namespace cronlint {

/// One parameter of a module, as the text that the module gets. What Jinja fills in is a
/// placeholder.
struct Parameter {
  Span key;
  MappedText value;
  /// YAML made something else of it than meets the eye, as 8 of 010.
  bool is_surprising = false;
  /// YAML could not read it.
  bool is_unread = false;
  /// It has a line of its own in a block mapping.
  bool has_own_line = false;

  [[nodiscard]] Span span() const { return value.map.to_origin(Span{0, value.text.size()}); }
};

using Parameters = std::map<std::string, Parameter, std::less<>>;

/// Adds those of a mapping, or of a `key=value` string.
void read_parameters(std::string_view file, const yaml::Node& arguments, Parameters& parameters);

}  // namespace cronlint
