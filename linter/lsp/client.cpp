#include "linter/lsp/client.hpp"

#include <charconv>
#include <optional>

#include "core/text/ascii.hpp"

namespace cronlint::lsp {

namespace {

bool lists(const Input& list, const char* value) {
  return std::find(list.begin(), list.end(), value) != list.end();
}

void add_folders(const Input& folders, std::vector<std::string>& paths) {
  for (const Input& folder : folders) {
    if (const auto path = member(folder, "uri").is_string()
                              ? path_of(folder["uri"].get<std::string>())
                              : std::nullopt) {
      paths.push_back(*path);
    }
  }
}

}  // namespace

const Input& member(const Input& object, const char* key) {
  static const Input null;
  const auto found = object.find(key);
  return found == object.end() ? null : *found;
}

std::optional<std::string> path_of(std::string_view uri) {
  if (!uri.starts_with("file:/")) {
    return std::nullopt;
  }
  uri.remove_prefix(uri.starts_with("file://") ? std::min(uri.find('/', 7), uri.size()) : 5);
  std::string path;
  for (std::size_t offset = 0; offset < uri.size(); ++offset) {
    const std::string_view digits = uri.substr(offset + 1, 2);
    unsigned code = 0;
    const bool is_escape =
        uri[offset] == '%' && digits.size() == 2 &&
        std::from_chars(digits.begin(), digits.end(), code, 16).ptr == digits.end();
    path += is_escape ? static_cast<char>(code) : uri[offset];
    offset += is_escape ? 2 : 0;
  }
  constexpr std::size_t longest_path = 4096;
  return path.size() < longest_path ? std::optional{path} : std::nullopt;
}

void Client::change_folders(const Input& event) {
  std::vector<std::string> removed;
  add_folders(member(event, "removed"), removed);
  std::erase_if(folders,
                [&](const std::string& folder) { return std::ranges::count(removed, folder) > 0; });
  add_folders(member(event, "added"), folders);
}

Client read_client(const Input& params) {
  const Input& capabilities = member(params, "capabilities");
  const Input& features = member(capabilities, "textDocument");
  const Input& formats = member(member(features, "hover"), "contentFormat");
  const Input& diagnostics = member(features, "publishDiagnostics");
  const Input& actions = member(features, "codeAction");
  Client client{
      .unit = lists(member(member(capabilities, "general"), "positionEncodings"), "utf-8")
                  ? ColumnUnit::byte
                  : ColumnUnit::utf16,
      .watches_files = member(member(member(capabilities, "workspace"), "didChangeWatchedFiles"),
                              "dynamicRegistration") == true,
      .shows_markdown = member(features, "hover").is_null() || lists(formats, "markdown"),
      .takes_related_places =
          diagnostics.is_null() || member(diagnostics, "relatedInformation") == true,
      .takes_actions = actions.is_null() || !member(actions, "codeActionLiteralSupport").is_null(),
      .takes_preferred_actions = actions.is_null() || member(actions, "isPreferredSupport") == true,
  };
  add_folders(member(params, "workspaceFolders"), client.folders);
  if (const Input& root = member(params, "rootUri"); root.is_string() && client.folders.empty()) {
    client.folders.push_back(path_of(root.get<std::string>()).value_or("."));
  }
  if (const Input& process = member(params, "processId");
      process.is_number_unsigned() && process < huge_number) {
    client.process = process.get<int>();
  }
  return client;
}

}  // namespace cronlint::lsp
