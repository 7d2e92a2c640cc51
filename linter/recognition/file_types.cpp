#include "linter/recognition/file_types.hpp"

#include <algorithm>

#include "core/crontab/template_evidence.hpp"
#include "core/text/ascii.hpp"
#include "core/text/word_list.hpp"
#include "linter/docker/compose.hpp"
#include "linter/docker/dockerfile.hpp"

namespace cronlint {

FileType type_by_name(std::string_view path) {
  const std::string_view name = without_template_suffix(base_name(path));
  const std::size_t dot = name.rfind('.');
  const std::string suffix = dot == std::string_view::npos ? "" : lower_case(name.substr(dot + 1));
  if (is_one_of(suffix, {"yml", "yaml"})) {
    if (contains(path, ".github/workflows/")) {
      return FileType::workflow;
    }
    return docker::is_compose_name(name) ? FileType::compose : FileType::yaml;
  }
  if (docker::is_dockerfile_name(name)) {
    return FileType::dockerfile;
  }
  if (suffix == "spec" || name.ends_with(".spec.in")) {
    return FileType::rpm_spec;
  }
  if (is_one_of(name, {"Makefile", "makefile", "GNUmakefile"})) {
    return FileType::makefile;
  }
  if (is_one_of(suffix, {"sh", "bash"})) {
    return FileType::script;
  }
  return is_one_of(suffix, {"", "postinst", "post-install", "init"}) ? FileType::maybe_script
                                                                     : FileType::other;
}

FileType type_by_content(FileType named, std::string_view text) {
  if (named != FileType::maybe_script) {
    return named;
  }
  const std::string_view line =
      text.substr(0, std::min<std::size_t>(text.find_first_of("\r\n"), 100));
  const auto is_shell = [](std::string_view word) {
    return WordList("sh bash dash ash ksh zsh").has(base_name(word));
  };
  return line.starts_with("#!") && std::ranges::any_of(split(line, ' '), is_shell)
             ? FileType::script
             : FileType::other;
}

FileType type_of_piped_text(std::string_view text) {
  constexpr std::size_t sample_size = 16'384;
  const std::string sample = '\n' + std::string(text.substr(0, sample_size));
  const auto has_line = [&](const std::string& start) { return contains(sample, '\n' + start); };
  if (has_line("on:") && has_line("jobs:")) {
    return FileType::workflow;
  }
  if (contains(text, "kind: CronJob") || has_line("apiVersion:") || has_line("- name:") ||
      has_line("- hosts:")) {
    return FileType::yaml;
  }
  if (has_line("FROM ") && (has_line("RUN ") || has_line("COPY ") || has_line("CMD "))) {
    return FileType::dockerfile;
  }
  return type_by_content(FileType::maybe_script, text);
}

std::string_view describe_file_type(FileType type) {
  switch (type) {
    case FileType::workflow:
      return "a workflow in which cronlint reads no schedule";
    case FileType::yaml:
      return "a YAML file in which cronlint reads no job";
    case FileType::compose:
      return "a Compose file in which cronlint reads no job";
    case FileType::rpm_spec:
      return "a spec file in which cronlint reads no job";
    case FileType::dockerfile:
      return "a Dockerfile in which cronlint reads no job";
    case FileType::script:
      return "a shell script in which cronlint reads no job";
    default:
      return {};
  }
}

}  // namespace cronlint
