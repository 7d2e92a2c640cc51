#pragma once

#include <optional>
#include <vector>

#include <toml++/toml.h>

#include "linter/request/failure.hpp"

namespace cronlint {

/// Takes typed values from a configuration. It keeps the first failure, and reads on as well as it
/// can.
class TomlReader {
 public:
  using Names = std::vector<std::string_view>;

  explicit TomlReader(std::string_view path) : path_(path) {}

  void fail(const toml::source_region& place, std::string_view message);
  void fail_unknown(const toml::source_region& place, std::string_view what, std::string_view word,
                    const Names& known);
  void check_keys(const toml::table& table, const Names& known);
  /// Any text will do if there are no choices.
  std::optional<std::string> text(const toml::node* node, std::string_view what,
                                  const Names& choices = {});
  std::vector<std::string> texts(const toml::node* node, std::string_view what,
                                 std::string_view example);
  /// Those that are headed `[[name]]`.
  std::vector<const toml::table*> tables(const toml::table& parent, std::string_view name);

  [[nodiscard]] const std::optional<Failure>& failure() const { return failure_; }

 private:
  std::string_view path_;
  std::optional<Failure> failure_;
};

}  // namespace cronlint
