#include "cli/manual.hpp"

#include "cli/help.hpp"
#include "logic/ranges.hpp"
#include "owl/text.hpp"

namespace surmise::cli {
namespace {

// One line of text for roff.
std::string roff(std::string_view text) {
  std::string out = "\\&";
  for (const char c : text) {
    switch (c) {
      case '\\': out += "\\e"; break;
      case '-': out += "\\-"; break;
      case '\'': out += "\\(aq"; break;
      default: out += c;
    }
  }
  return out + '\n';
}

std::string man_section(const CommandInfo& info) {
  std::string out =
      concat(".SS ", roff(synopsis(info)), roff(info.summary), ".PP\n.EX\n", roff(info.example), ".EE\n");
  for (const Options::Option& flag : flags_of(info))
    out += concat(".TP\n.B ", roff(usage(flag)), roff(meaning(flag)));
  return out;
}

// One branch of the `case` below: a flag's words after that flag, and else the flags.
std::string completions_of(const CommandInfo& info) {
  std::string out;
  std::string names = "--help";
  for (const Options::Option& flag : flags_of(info)) {
    if (flag.form == Options::Form::Argument) continue;
    names += ' ' + flag.long_name();
    if (flag.value.find('|') == std::string::npos) continue;
    std::string words = flag.value;
    ranges::replace(words, '|', ' ');
    out += concat("    ", info.name, ":", flag.long_name(), ":*) words='", words, "' ;;\n");
  }
  return out + concat("    ", info.name, ":*:-*) words='", names, "' ;;\n");
}

}  // namespace

std::string man_page(std::string_view version) {
  std::string out =
      concat(".TH SURMISE 1 \"\" \"surmise ", version, "\" \"User Commands\"\n.SH NAME\nsurmise \\- ",
             purpose, "\n.SH SYNOPSIS\n.B surmise\n.I COMMAND\n[\\fIFLAGS\\fR]\n.SH COMMANDS\n");
  for (const CommandInfo& info : commands()) out += man_section(info);
  return out + concat(".SH EXIT STATUS\n", exit_statuses,
                      "\n.SH SEE ALSO\nThe manual and the examples in share/doc/surmise.\n");
}

std::string bash_completion() {
  std::string names;
  std::string branches;
  for (const CommandInfo& info : commands()) {
    names += concat(info.name, " ");
    branches += completions_of(info);
  }
  return concat("_surmise() {\n  local current=${COMP_WORDS[COMP_CWORD]} words=\n",
                "  case ${COMP_WORDS[1]}:${COMP_WORDS[COMP_CWORD - 1]}:$current in\n", branches, "  esac\n",
                "  [[ $COMP_CWORD -gt 1 ]] || words='", names, "--help --version'\n",
                "  COMPREPLY=($(compgen -W \"$words\" -- \"$current\"))\n}\n",
                "complete -o default -F _surmise surmise\n");
}

}  // namespace surmise::cli
