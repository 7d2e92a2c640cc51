#include "core/text/lines.hpp"
#include "linter/follow/follower.hpp"
#include "linter/installs/followed_machines.hpp"

namespace cronlint {

std::vector<FollowedMachine> follow_makefile(const RepositoryFile& file, Following& following) {
  // To the shell, make's "$(NAME)" is a command with an unknown output, which suits it well.
  MappedText recipes;
  const LineSplitter lines(file.text);
  for (std::size_t offset = 0; offset < file.text.size();) {
    const TextLine line = lines.line_from(offset);
    offset = line.ending.end;
    if (line.content.of(file.text).starts_with('\t')) {
      const auto is_prefix = [](char byte) { return contains("\t @-+", byte); };
      recipes.copy(file.text, {skip(file.text, line.content.begin, is_prefix), offset});
    }
  }
  const std::shared_ptr<Machine> machine = host_with_checkout(file, following);
  Follower follower(following, *machine);
  const auto script =
      std::make_shared<const ParsedScript>(ShellValue::of(std::move(recipes), &file));
  follower.follow_uncertainly([&] { return follower.follow(script); });
  return {{machine, file.path}};
}

}  // namespace cronlint
