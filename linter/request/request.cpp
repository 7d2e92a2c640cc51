#include "linter/request/request.hpp"

#include "core/limits.hpp"
#include "linter/tree/paths.hpp"

namespace cronlint {

std::string Request::absolute(std::string_view path) const {
  return resolve_path(current_folder, path);
}

std::string Request::in_tree(std::string_view path) const {
  if (path.empty() || path.starts_with('/')) {
    return std::string(path);
  }
  return join_path(current_folder, path);
}

Result<std::string, int> read_named_file(const FileTree& tree, const Request& request,
                                         std::string_view name) {
  const std::string path = request.in_tree(name);
  if (request.read_stream && tree.status(path).type == FileStatus::Type::other) {
    return request.read_stream(path);
  }
  return tree.read(path, largest_file + 1);
}

}  // namespace cronlint
