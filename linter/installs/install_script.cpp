#include "linter/follow/follower.hpp"
#include "linter/installs/followed_machines.hpp"
#include "linter/tree/paths.hpp"

namespace cronlint {

std::shared_ptr<Machine> host_with_checkout(const RepositoryFile& file,
                                            const Following& following) {
  auto machine = std::make_shared<Machine>(Machine::Type::unknown_host, following.checkout.tree());
  machine->files.put(checkout_folder(), CopiedFolder{.path = following.top, .keeps_modes = false});
  machine->folder = resolve_path(checkout_folder(),
                                 path_below(following.top, parent_path(file.path)).value_or(""));
  machine->user.clear();
  machine->is_running = true;
  return machine;
}

std::vector<FollowedMachine> follow_install_script(const RepositoryFile& file,
                                                   Following& following) {
  const std::shared_ptr<Machine> machine = host_with_checkout(file, following);
  const Cause top{&file};
  Follower follower(following, *machine);
  follower.arguments = {
      ShellValue::of_symbol(join_path(machine->folder, base_name(file.path)), top),
      ShellValue::unknown("1", top)};
  const std::string_view first_line = std::string_view(file.text).substr(0, file.text.find('\n'));
  if (first_line.starts_with("#!") && contains(first_line, "bash")) {
    follower.shell = &shell::bash_shell;
  }
  follower.follow(following.checkout.script_of(file));
  follower.follow_uncalled_functions();
  return {{machine, file.path}};
}

}  // namespace cronlint
