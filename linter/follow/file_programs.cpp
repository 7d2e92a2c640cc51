// The programs that copy, move, remove and change the modes of files.

#include <array>

#include "core/crontab/placeholders.hpp"
#include "core/crontab/places.hpp"
#include "linter/follow/file_modes.hpp"
#include "linter/follow/programs.hpp"
#include "linter/tree/paths.hpp"

namespace cronlint {
namespace {

bool is_surely_folder(const ProgramRun& run, const ShellValue& word) {
  constexpr WordList usual_folders =
      "/ /etc /tmp /root /opt /srv /home /bin /sbin /usr/bin /usr/sbin /usr/local/bin "
      "/usr/local/sbin";
  const std::string path = run.path(word);
  return word.text().ends_with('/') || word.text() == "." || usual_folders.has(path) ||
         place_of(path + "/file") || run.machine().files.is_folder(path);
}

/// The mode and the owner of a copy.
FileAccess access_of_copy(const ProgramRun& run, const ProgramArguments& arguments,
                          const FileAccess& source) {
  if (run.name() == "install") {
    const auto mode = arguments.value_of("-m --mode");
    const auto owner = arguments.value_of("-o --owner");
    return {mode ? changed_mode(std::nullopt, mode->text()) : 0755U,
            owner ? owner_in(owner->text()) : run.follower.user};
  }
  if (run.name() == "ln") {
    return {};  // A later change to either name holds for both.
  }
  if (run.name() == "mv" || arguments.has("-p -a --archive --preserve")) {
    return source;
  }
  return {source.mode ? std::optional{*source.mode & 0755U} : std::nullopt, run.follower.user};
}

void copy_file(const ProgramRun& run, const ProgramArguments& arguments, const std::string& from,
               const std::string& to, const Cause& target) {
  MachineFiles& files = run.machine().files;
  const std::optional<MachineFile> source = run.follower.find_file(from);
  if (!source && files.is_folder(from)) {
    const std::size_t work = files.copy(files, from, to, [](FileAccess& /*access*/) {});
    files.forget_access(to);
    run.follower.following.spend(work);
    return;
  }
  const bool is_new = run.machine().knows_new_files() && !files.find(to) && to != system_crontab;
  const bool keeps_target_access = run.name() == "cp" && !is_new;
  run.follower.write_file(to, run.follower.read_file(from), Follower::Writing::replaces, target);
  if (auto file = files.find(to); file && !keeps_target_access) {
    file->access = access_of_copy(run, arguments, source ? source->access : FileAccess{});
    files.put(to, std::move(*file));
  }
}

const Content* follow_copy(const ProgramRun& run) {
  const WordList valued = run.name() == "install"
                              ? "-t --target-directory -m --mode -o --owner -g --group"
                              : "-t --target-directory";
  const ProgramArguments arguments(run, valued);
  std::vector<ShellValue> sources = arguments.operands;
  std::optional<ShellValue> target = arguments.value_of("-t --target-directory");
  const bool makes_folders = run.name() == "install" && arguments.has("-d");
  if (makes_folders || sources.size() < (target ? 1U : 2U)) {
    return nullptr;
  }
  const bool is_into_folder = target || sources.size() > 2 || is_surely_folder(run, sources.back());
  if (!target) {
    target = sources.back();
    sources.pop_back();
  }
  for (const ShellValue& source : sources) {
    const std::string from = run.path(source);
    const bool copies_inside = !is_into_folder || source.text().ends_with("/.");
    const std::string to =
        copies_inside ? run.path(*target) : join_path(run.path(*target), base_name(from));
    copy_file(run, arguments, from, to, target->cause());
    if (run.name() == "mv" && from != to && run.follower.is_certain()) {
      run.machine().files.remove(from);
    }
  }
  return nullptr;
}

const Content* follow_rm(const ProgramRun& run) {
  const ProgramArguments arguments(run);
  for (const ShellValue& operand : arguments.operands) {
    // What a branch removes, as for "uninstall", is still worth checking.
    if (run.follower.is_certain() && !operand.text().empty()) {
      run.machine().files.remove(run.path(operand));
    }
  }
  return nullptr;
}

const Content* follow_mkdir(const ProgramRun& run) {
  const ProgramArguments arguments(run, "-m --mode");
  for (const ShellValue& operand : arguments.operands) {
    run.machine().files.make_folder(run.path(operand));
  }
  return nullptr;
}

const Content* follow_touch(const ProgramRun& run) {
  const ProgramArguments arguments(run, "-d -t -r");
  for (const ShellValue& operand : arguments.operands) {
    run.follower.write_file(run.path(operand), nullptr, Follower::Writing::appends,
                            operand.cause());
  }
  return nullptr;
}

const Content* follow_chmod(const ProgramRun& run) {
  MachineFiles& files = run.machine().files;
  const ProgramArguments arguments(run);
  // In "chmod -x a", the change looks like an option.
  const bool has_change = !arguments.has("-x -w -r --reference");
  const std::span<const ShellValue> operands = arguments.operands;
  for (const ShellValue& operand : operands.subspan(has_change && !operands.empty() ? 1 : 0)) {
    const std::string path = run.path(operand);
    auto file = files.find(path);
    if (!file || !has_change || !run.follower.is_certain()) {
      const std::size_t known_end =
          has_placeholder(path) ? path.rfind('/', path.find(opaque_byte)) : path.size();
      files.forget_access(path.substr(0, std::max<std::size_t>(known_end, 1)));
      continue;
    }
    if (run.name() == "chmod") {
      file->access.mode = changed_mode(file->access.mode, operands.front().text());
    } else {
      file->access.owner = owner_in(operands.front().text());
    }
    files.put(path, std::move(*file));
  }
  return nullptr;
}

/// It may put a file that nobody has seen at any path.
const Content* follow_download(const ProgramRun& run) {
  const ProgramArguments arguments(run,
                                   run.name() == "curl" ? "-o --output" : "-O --output-document");
  for (const ShellValue& file : arguments.values_of("-o --output -O --output-document")) {
    run.machine().files.put(run.path(file), MachineFile{.content = run.contents().unknown()});
  }
  return run.contents().unknown();
}

constexpr auto file_changers = std::to_array<FollowedProgram>({
    {"cp mv install ln", follow_copy},
    {"rm unlink", follow_rm},
    {"mkdir", follow_mkdir},
    {"touch", follow_touch},
    {"chmod chown", follow_chmod},
    {"curl wget", follow_download},
});

}  // namespace

std::span<const FollowedProgram> file_programs() {
  return file_changers;
}

}  // namespace cronlint
