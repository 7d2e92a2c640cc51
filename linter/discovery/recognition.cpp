#include "linter/discovery/recognition.hpp"

#include "core/crontab/kind.hpp"
#include "core/crontab/placeholders.hpp"
#include "core/crontab/reader.hpp"
#include "core/crontab/template_evidence.hpp"
#include "core/text/ascii.hpp"
#include "core/text/mixed_encoding.hpp"

namespace cronlint {
namespace {

bool is_in_cron_folder(std::string_view path) {
  return is_one_of(folder_name(path), {"cron.d", "crontabs"});
}

bool has_cron_suffix(std::string_view name) {
  return name.ends_with(".cron") || name.ends_with(".crontab") || name.ends_with(".cron.d");
}

}  // namespace

bool has_crontab_name(std::string_view path) {
  const std::string_view name = without_template_suffix(base_name(path));
  return name == "crontab" || name.starts_with("crontab.") || has_cron_suffix(name) ||
         is_in_cron_folder(path);
}

bool has_lookalike_name(std::string_view path) {
  const std::string_view name = without_template_suffix(base_name(path));
  if (folder_name(path) == "pam.d" || name.ends_with('~') || name.starts_with("README") ||
      name == "Makefile" || name == "cron.update" ||
      (name.starts_with('.') && !has_cron_suffix(name))) {
    return true;
  }
  const std::string_view suffix = contains(name, '.') ? name.substr(name.rfind('.') + 1) : "";
  return is_one_of(
      suffix, {"yml", "yaml",  "json", "toml", "xml", "html", "md",  "rst", "adoc",  "pod", "po",
               "man", "1",     "5",    "8",    "1p",  "gz",   "c",   "cc",  "cpp",   "h",   "hpp",
               "go",  "rs",    "java", "js",   "ts",  "css",  "vue", "py",  "pyc",   "rb",  "pp",
               "pl",  "pm",    "php",  "lua",  "vim", "el",   "sls", "tf",  "nix",   "o",   "png",
               "svg", "patch", "diff", "orig", "rej", "swp",  "log", "pam", "allow", "deny"});
}

bool has_lookalike_content(std::string_view path, const SourceText& source) {
  const std::string_view name = without_template_suffix(base_name(path));
  const bool is_script = source.text.starts_with("#!");
  const bool is_document = source.text.starts_with(".\\\"") || source.text.starts_with(".TH ") ||
                           source.text.starts_with("---\n") || source.text.starts_with("#%PAM");
  if (source.encoding == Encoding::binary || is_document) {
    const bool is_badly_saved = mixes_encodings(source.text) && !source.text.starts_with("\177ELF");
    return !is_in_cron_folder(path) && !is_badly_saved;
  }
  if (!is_script && !name.starts_with("crontab.") && !name.ends_with(".sh")) {
    return false;
  }
  // A few real crontabs begin with "#!", so the lines have to decide.
  const MaskedTemplate masked = mask_placeholders(source.text, path);
  EntryReader reader(masked.text.empty() ? source.text : masked.text, generic_dialect(), Kind::user,
                     true);
  std::size_t jobs = 0;
  std::size_t others = 0;
  for (Entry entry; reader.read(entry);) {
    const bool is_job = entry.type == Entry::Type::job &&
                        (entry.job_layout.form != JobLayout::Form::opaque || !is_script);
    jobs += is_job ? 1 : 0;
    others += entry.type == Entry::Type::unrecognized || (entry.type == Entry::Type::job && !is_job)
                  ? 1
                  : 0;
  }
  return others > jobs * (is_script ? 1 : 4);
}

}  // namespace cronlint
