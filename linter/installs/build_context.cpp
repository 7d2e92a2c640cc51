#include "linter/installs/build_context.hpp"

#include <algorithm>

#include "linter/docker/docker_ignore.hpp"
#include "linter/docker/expansion.hpp"
#include "linter/tree/paths.hpp"

namespace cronlint {
namespace {

/// The part before any pattern or variable of each path that is copied from the context.
std::vector<std::string> copied_paths(const docker::Dockerfile& dockerfile) {
  // So many are a fair sample.
  constexpr std::size_t most_paths = 100;
  const docker::Expander expander{dockerfile.escape,
                                  [](std::string_view /*name*/) { return std::nullopt; }};
  const auto is_from_stage = [](const MappedText& flag) {
    return flag.text.starts_with("--from=");
  };
  std::vector<std::string> paths;
  for (const docker::Instruction& instruction : dockerfile.instructions) {
    if (!is_one_of(instruction.keyword, {"copy", "add"}) || paths.size() > most_paths ||
        std::ranges::any_of(instruction.flags, is_from_stage)) {
      continue;
    }
    const std::vector<MappedText> words = expander.words(instruction);
    for (std::size_t index = 0; index + 1 < std::min(words.size(), most_paths); ++index) {
      const std::string& word = words[index].text;
      const std::size_t open = word.find_first_of(std::string_view("*?\0", 3));
      paths.push_back(open == std::string::npos ? word : word.substr(0, word.rfind('/', open) + 1));
    }
  }
  return paths;
}

}  // namespace

std::string guess_build_context(const std::string& path, const docker::Dockerfile& dockerfile,
                                const Following& following) {
  const std::vector<std::string> sources = copied_paths(dockerfile);
  std::string best;
  std::ptrdiff_t most = -1;
  for (std::string folder = parent_path(path); most < std::ssize(sources);
       folder = parent_path(folder)) {
    const auto count = std::ranges::count_if(sources, [&](const std::string& source) {
      return following.checkout.tree().status(resolve_path(folder, "./" + source)).type !=
             FileStatus::Type::missing;
    });
    if (count > most) {
      best = folder;
      most = count;
    }
    if (folder == "/" || !path_below(following.top, folder)) {
      break;
    }
  }
  return best;
}

CopiedFolder open_build_context(const std::string& context, const std::string& dockerfile,
                                Following& following) {
  CopiedFolder folder{.path = context};
  const RepositoryFile* ignore_file = following.read(dockerfile + ".dockerignore");
  if (ignore_file == nullptr) {
    ignore_file = following.read(join_path(context, ".dockerignore"));
  }
  if (ignore_file != nullptr) {
    following.spend(ignore_file->text.size() / 16);
    const auto patterns = std::make_shared<const docker::DockerIgnore>(ignore_file->text);
    if (patterns->is_too_long()) {
      following.give_up("has a .dockerignore past the limit of 100,000 patterns of 64 KiB");
    }
    folder.excludes = [patterns, context](const std::string& path) {
      return patterns->excludes(path_below(context, path).value_or(""));
    };
  }
  // Where even the Dockerfile is executable, the modes have been lost on the way.
  folder.keeps_modes = (following.checkout.tree().status(dockerfile).mode & 0100U) == 0;
  return folder;
}

}  // namespace cronlint
