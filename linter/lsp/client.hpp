#pragma once

#include <optional>
#include <string>

#include <nlohmann/json.hpp>

#include "core/text/lines.hpp"

namespace cronlint::lsp {

/// What the client sends. Unlike `Json`, its objects stay quick with any number of keys.
using Input = nlohmann::json;

/// The member of an object, or null.
const Input& member(const Input& object, const char* key);

/// The path in a `file:` URI.
std::optional<std::string> path_of(std::string_view uri);

/// What the client can take. Of a feature that it does not mention at all, it gets the whole.
struct Client {
  ColumnUnit unit = ColumnUnit::utf16;
  bool watches_files = false;
  bool shows_markdown = true;
  bool takes_related_places = true;
  bool takes_actions = true;
  bool takes_preferred_actions = true;
  /// Where a document that is no file counts as lying: in the first.
  std::vector<std::string> folders;
  std::optional<int> process;

  /// Takes the `event` of didChangeWorkspaceFolders.
  void change_folders(const Input& event);
};

/// From the parameters of `initialize`.
Client read_client(const Input& params);

}  // namespace cronlint::lsp
