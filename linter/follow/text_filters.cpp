// The programs that pass text on, changed or not.

#include <array>

#include "linter/follow/programs.hpp"
#include "linter/follow/sed_script.hpp"

namespace cronlint {
namespace {

/// The text of a program's files, or else its input.
const Content* read_operands(const ProgramRun& run, std::span<const ShellValue> files) {
  if (files.empty()) {
    return run.input != nullptr ? run.input : run.contents().unknown();
  }
  const Content* text = nullptr;
  for (const ShellValue& file : files) {
    const Content* more = file.text() == "-" ? run.input : run.follower.read_file(run.path(file));
    text = run.contents().join(text, more);
  }
  return text;
}

/// Also notes the repository's files in the text as edited, wherever the result goes.
const Content* edited(const ProgramRun& run, const Content* text, const TextEdits& edits) {
  if (edits.changes_lines()) {
    run.follower.following.edited_texts.push_back(text);
  }
  return run.contents().edit(text, edits);
}

void edit_in_place(const ProgramRun& run, std::span<const ShellValue> files,
                   const TextEdits& edits) {
  for (const ShellValue& word : files) {
    const std::string path = run.path(word);
    if (auto file = run.follower.find_file(path)) {
      file->content = edited(run, run.follower.read_file(path), edits);
      file->copy.reset();
      run.machine().files.put(path, std::move(*file));
    }
  }
}

/// A script that looks for text in a crontab depends on how the jobs are spelt.
void note_guard(const ProgramRun& run, const Content* text, const std::string& pattern) {
  if (text != nullptr && text->comes_from_cron) {
    run.follower.following.guards.insert(pattern);
  }
}

const Content* follow_cat(const ProgramRun& run) {
  const ProgramArguments arguments(run);
  return read_operands(run, arguments.operands);
}

const Content* follow_tee(const ProgramRun& run) {
  const ProgramArguments arguments(run);
  const auto writing =
      arguments.has("-a --append") ? Follower::Writing::appends : Follower::Writing::replaces;
  for (const ShellValue& file : arguments.operands) {
    run.follower.write_file(run.path(file), read_operands(run, {}), writing, file.cause());
  }
  return run.input;
}

const Content* follow_grep(const ProgramRun& run) {
  const ProgramArguments arguments(run, "-e --regexp -f -m -A -B -C");
  std::vector<ShellValue> patterns = arguments.values_of("-e --regexp");
  std::span<const ShellValue> files = arguments.operands;
  if (patterns.empty() && !files.empty()) {
    patterns.push_back(files.front());
    files = files.subspan(1);
  }
  const Content* text = read_operands(run, files);
  for (const ShellValue& pattern : patterns) {
    note_guard(run, text, pattern.text());
  }
  if (arguments.has("-q --quiet")) {
    return nullptr;
  }
  if (arguments.has("-c -o -l -n")) {
    return run.contents().unknown();
  }
  return edited(run, text, {.is_filtered = true});
}

const Content* follow_sort(const ProgramRun& run) {
  const ProgramArguments arguments(run, "-k -t -o -n");
  const Content* text = read_operands(run, arguments.operands);
  if (run.name() == "uniq" || arguments.has("-u --unique")) {
    note_guard(run, text, {opaque_byte});
  }
  return edited(run, text, {.is_filtered = true});
}

const Content* follow_head(const ProgramRun& run) {
  const ProgramArguments arguments(run, "-n -c");
  return edited(run, read_operands(run, arguments.operands), {.is_filtered = true});
}

const Content* follow_sed(const ProgramRun& run) {
  const ProgramArguments arguments(run, "-e --expression -f");
  std::vector<ShellValue> scripts = arguments.values_of("-e --expression");
  std::span<const ShellValue> files = arguments.operands;
  // BSD's "-i ''" leaves an empty operand.
  while (scripts.empty() && !arguments.has("-f") && !files.empty()) {
    if (!files.front().text().empty()) {
      scripts.push_back(files.front());
    }
    files = files.subspan(1);
  }
  const Content* text = read_operands(run, files);
  TextEdits edits{.is_rewritten = scripts.empty() || run.name() == "perl"};
  for (const ShellValue& script : scripts) {
    edits.add(edits_of_sed_script(script.text()));
    note_guard(run, text, {opaque_byte});
  }
  if (!arguments.has("-i --in-place")) {
    return edited(run, text, edits);
  }
  edit_in_place(run, files, edits);
  return nullptr;
}

const Content* follow_awk(const ProgramRun& run) {
  const ProgramArguments arguments(run, "-v -F -f -i");
  const std::size_t programs = arguments.has("-f") || arguments.operands.empty() ? 0 : 1;
  const Content* text = read_operands(run, std::span(arguments.operands).subspan(programs));
  note_guard(run, text, {opaque_byte});
  // This program drops repeated lines.
  const bool only_filters = programs == 1 && contains(arguments.operands.front().text(), "[$0]++");
  return edited(run, text, {.is_filtered = true, .is_rewritten = !only_filters});
}

const Content* follow_tr(const ProgramRun& run) {
  const ProgramArguments arguments(run);
  const bool strips_returns = arguments.has("-d") && arguments.operands.size() == 1 &&
                              is_one_of(arguments.operands.front().text(), {"\\r", "\\015", "\r"});
  return edited(run, read_operands(run, {}),
                {.strips_returns = strips_returns, .is_rewritten = !strips_returns});
}

const Content* follow_envsubst(const ProgramRun& run) {
  return edited(run, read_operands(run, {}), {.fills_variables = true});
}

const Content* follow_dos2unix(const ProgramRun& run) {
  const ProgramArguments arguments(run);
  edit_in_place(run, arguments.operands, {.strips_returns = true});
  return edited(run, run.input, {.strips_returns = true});
}

constexpr auto filters = std::to_array<FollowedProgram>({
    {"cat", follow_cat},
    {"tee sponge", follow_tee},
    {"grep egrep fgrep", follow_grep},
    {"sort uniq", follow_sort},
    {"head tail", follow_head},
    {"sed gsed perl", follow_sed},
    {"awk gawk", follow_awk},
    {"tr", follow_tr},
    {"envsubst", follow_envsubst},
    {"dos2unix fromdos", follow_dos2unix},
});

}  // namespace

std::span<const FollowedProgram> text_filters() {
  return filters;
}

}  // namespace cronlint
