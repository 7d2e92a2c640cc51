#include "tests/support/faulty_crontabs.hpp"

#include "core/text/ascii.hpp"

namespace cronlint::test {
namespace {

/// `own` are the slips that only this field can have.
std::string faulty_field(Choices& choices, std::initializer_list<const char*> own) {
  if (!choices.one_in(4)) {
    return choices.text({"*", "*", "1", "2"});
  }
  if (choices.one_in(2)) {
    return choices.text(own);
  }
  return choices.text({"1,1",  "1-5,3", "*,2",  "2,*", "1,,2", "1,",      ",1",
                       "1, 2", "1 - 3", "1..3", "1;2", "*\\2", "2/2",     "1/1",
                       "*/2",  "?",     "5-2",  "1–3", "＊",   "1\u200b", "{{ a }}"});
}

std::string faulty_line(Choices& choices, Kind kind) {
  if (choices.one_in(15)) {
    return choices.text({"", "# note", "＃ note", "// note", "{% if a %}", "# a {{{", "\u00a0= 6",
                         "\ufeff{% if a", "# %}"});
  }
  if (choices.one_in(4)) {
    return faulty_variable(choices);
  }
  std::string line = faulty_schedule(choices) + " ";
  if (kind == Kind::system) {
    line += choices.text({"root ", "root ", "www-data ", "a@b ", "a$ ", "root:wheel "});
  }
  if (choices.one_in(20)) {
    line += choices.text({"-n ", "-q ", "@AppleNotOnBattery "});
  }
  return line + faulty_command(choices);
}

}  // namespace

std::vector<std::string> faulty_fields(Choices& choices) {
  return {faulty_field(choices, {"0~9", "0,60"}), faulty_field(choices, {"22-6", "0-23,5"}),
          faulty_field(choices, {"L", "W5", "1-31,2"}),
          faulty_field(choices, {"January", "Sept", "JAN,1"}),
          faulty_field(choices, {"Tues", "Monday", "7", "0,7", "5#2", "1-7"})};
}

std::string faulty_schedule(Choices& choices) {
  if (choices.one_in(8)) {
    return choices.text({"@daily", "@midnight", "@DAILY", "@reboot", "@every_minute", "@300",
                         "every day at 09:00", "\"1 2 * * *\"", "\u00a01 2 * * *"});
  }
  return join(faulty_fields(choices), " ");
}

std::string faulty_command(Choices& choices) {
  std::string command = choices.text({"/opt/a", "/opt/a", "mail root", "date", "cat"});
  for (std::size_t words = choices.below(3); words > 0; --words) {
    command += choices.text({" b",
                             " $(date +%F)",
                             " \"$(date +%F)\"",
                             " $(date '+%F')",
                             " `date +%F`",
                             " +%F",
                             " %NAME%",
                             " \"5%\"",
                             " $((7%2))",
                             " ${B%c}",
                             "%input",
                             " +\\%F",
                             " '\\%'",
                             " \\\\%",
                             " # 5%",
                             " '#'",
                             " \"\r\"",
                             " {{ a % 2 }}",
                             " \"%{ if a }b%{ endif }\"",
                             " &> /log"});
  }
  return command;
}

std::string faulty_variable(Choices& choices) {
  std::string line = choices.text({"", "", "", "export ", "\u200b"});
  line += choices.text({"A", "MAILTO", "PATH", "SHELL", "CRON_TZ", "a.b"});
  line += choices.text({"=", "=", "=", " = "});
  return line + choices.text({"", "\"\"", "/bin/sh", "\"/bin/sh\"", "\"/bin/sh", "\"UTC\" # note",
                              "UTC ", "a@b, c@d", "a@b;c@d", "$PATH:/a", "1 B=2", "{{ a }}"});
}

SourceText faulty_crontab(Choices& choices, Kind kind) {
  const std::string ending = choices.text({"\n", "\n", "\n", "\n", "\n", "\r\n", "\r"});
  SourceText file;
  for (std::size_t lines = choices.below(3) + 1; lines > 0; --lines) {
    file.text += faulty_line(choices, kind);
    if (choices.one_in(20)) {
      file.text += choices.text({"", "\r\n", " \\\n", "\\\r\n"});
    } else {
      file.text += ending;
    }
  }
  if (choices.one_in(10)) {
    file.encoding =
        choices.pick({Encoding::utf8_marked, Encoding::utf8_marked, Encoding::utf16_little});
    file.has_byte_order_mark = true;
  }
  return file;
}

}  // namespace cronlint::test
