#include "linter/recognition/path_hints.hpp"

#include "core/crontab/kind.hpp"
#include "core/crontab/template_evidence.hpp"
#include "core/text/ascii.hpp"
#include "core/text/name_index.hpp"
#include "linter/docker/dockerfile.hpp"
#include "linter/tree/paths.hpp"

namespace cronlint {
namespace {

struct Suffixes {
  WordList names;
};

constexpr std::array lookalike_suffixes{
    Suffixes{"yml yaml json toml xml html md rst adoc pod po man 1 5 8 1p gz c cc cpp h hpp go rs "
             "java js ts css vue py pyc rb pp pl pm php lua vim el sls tf nix o png svg patch diff "
             "orig rej swp log pam allow deny "
             "jsx tsx mjs cjs scss map lock csv tsv sql class jar cs kt scala swift ex exs erl hs "
             "dart jpg jpeg gif ico pdf zip xz so a mo pot service timer markdown"}};

bool mentions_cron(std::string_view text) {
  return !std::ranges::search(text, std::string_view("cron"), {}, to_lower).empty();
}

}  // namespace

Hint hint_in_path(std::string_view path, std::string_view top) {
  std::size_t nearest = path.size();
  for (int level = 0; level < 4 && nearest > 0 && nearest != std::string_view::npos; ++level) {
    nearest = path.rfind('/', nearest - 1);
  }
  if (!mentions_cron(path.substr(std::min({nearest, top.size(), path.size()})))) {
    return Hint::none;
  }
  const std::string_view name = without_template_suffix(base_name(path));
  const bool is_in_cron_folder = is_one_of(folder_name(path), {"cron.d", "crontabs"}) ||
                                 parent_path(path).ends_with("/cron/tabs");
  if (is_in_cron_folder || is_one_of(name, {"crontab", "cron.d"}) || name.ends_with(".crontab") ||
      name.ends_with(".cron.d")) {
    return Hint::strong;
  }
  return name.starts_with("crontab.") || name.ends_with(".cron") ? Hint::likely : Hint::faint;
}

bool has_lookalike_name(std::string_view path) {
  static const NameIndex<Suffixes> suffixes(lookalike_suffixes);
  const std::string_view name = without_template_suffix(base_name(path));
  const std::string_view suffix = contains(name, '.') ? name.substr(name.rfind('.') + 1) : "";
  const bool is_hidden = name.starts_with('.') && !mentions_cron(name);
  // The tables of anacron and fcron have other columns.
  return suffixes.find(suffix) != nullptr || is_hidden || folder_name(path) == "pam.d" ||
         name.ends_with('~') || name.starts_with("README") || docker::is_dockerfile_name(name) ||
         is_one_of(name, {"Makefile", "cron.update"}) ||
         (contains(name, "anacrontab") || contains(name, "fcrontab"));
}

}  // namespace cronlint
