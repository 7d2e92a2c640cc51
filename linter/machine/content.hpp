#pragma once

#include <deque>
#include <memory>
#include <string>
#include <variant>
#include <vector>

#include "linter/machine/shell_value.hpp"

namespace cronlint {

/// What commands have done to a text on its way to cron.
struct TextEdits {
  /// Lines may have been dropped or moved, as by `grep -v` or `sort`.
  bool is_filtered = false;
  /// `dos2unix` or its like has taken out carriage returns.
  bool strips_returns = false;
  /// `envsubst` has filled in each `$NAME`.
  bool fills_variables = false;
  /// `sed` has put something else in place of these words.
  std::vector<std::string> replaced_words;
  /// A command that was not understood may have changed anything.
  bool is_rewritten = false;

  /// Whether the text of a line may have changed.
  [[nodiscard]] bool changes_lines() const {
    return strips_returns || fills_variables || is_rewritten || !replaced_words.empty();
  }
  void add(const TextEdits& more);
};

/// The text of a file on a machine, or of a pipe. It is a tree of unchanging nodes, so that copying
/// a file or adding a line to it takes no time. A null pointer stands for an empty text.
struct Content {
  struct Unknown {};
  /// A whole file of the repository.
  struct Copy {
    std::string path;
    Cause cause;
  };
  /// What `echo`, `printf` or a here-document gives.
  struct Printed {
    ShellValue value;
    /// The command, with its here-document. Any other part of the value comes from a variable.
    Cause command;
    Span here_document;
    /// Which branch that may not be taken the command is in. Zero for none.
    std::size_t branch = 0;
  };
  struct Joined {
    const Content* first;
    const Content* second;
  };
  /// A command that may not run has replaced the earlier text with the later one.
  struct Either {
    const Content* earlier;
    const Content* later;
  };
  struct Edited {
    const Content* original;
    TextEdits edits;
  };

  std::variant<Unknown, Copy, Printed, Joined, Either, Edited> node;
  /// Some of it was read from one of cron's files.
  bool comes_from_cron = false;
};

/// Owns the nodes of contents.
class ContentStore {
 public:
  const Content* add(Content content) { return &nodes_.emplace_back(std::move(content)); }
  [[nodiscard]] const Content* unknown() const { return &unknown_; }
  const Content* join(const Content* first, const Content* second);
  const Content* either(const Content* earlier, const Content* later);
  const Content* edit(const Content* original, TextEdits edits);
  /// The same text, as read from one of cron's files.
  const Content* from_cron(const Content* content);

 private:
  std::deque<Content> nodes_;
  Content unknown_;
};

/// An `Unknown`, a `Copy` or a `Printed`, with what was done to it.
struct ContentPart {
  const Content* content;
  std::shared_ptr<const TextEdits> edits;
};

/// The texts that a content may be, each as its parts in order. A node that the tree holds twice
/// counts as unknown the second time, which bounds the result.
std::vector<std::vector<ContentPart>> list_versions(const Content* content);

}  // namespace cronlint
