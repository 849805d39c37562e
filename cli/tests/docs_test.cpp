// Runs every `$ command` in the manual's console blocks. Each line shown under it must be printed, in that order.
// It must exit with 0, unless it ends in `# exits N`.
#include "cli/tests/shell.hpp"

namespace nefcheck {

using DocsLong = Shell;

TEST_F(DocsLong, ExamplesPrintWhatIsShown) {
  std::vector<std::filesystem::path> pages{NEFCHECK_SOURCE "/README.md"};
  for (const auto& entry : std::filesystem::directory_iterator(NEFCHECK_SOURCE "/docs")) pages.push_back(entry.path());
  int commands = 0;
  for (const std::filesystem::path& page : pages) {
    const std::string text = read_text(page);
    bool in_console = false;
    std::string output;
    std::size_t seen = 0;
    for (const std::string_view line : split(text, "\n")) {
      if (line.starts_with("```")) {
        in_console = line == "```console";
      } else if (in_console && line.starts_with("$ ")) {
        const Ran ran = sh(std::string(line.substr(2)));
        const std::size_t remark = line.find("# exits ");
        EXPECT_EQ(ran.status, remark == std::string_view::npos ? 0 : line.at(remark + 8) - '0') << line << "\n"
                                                                                                << ran.err;
        output = ran.out;
        seen = 0;
        ++commands;
      } else if (in_console && trim(line) != "...") {
        seen = output.find(trim(line), seen);
        ASSERT_NE(seen, std::string::npos) << page << " shows\n" << line << "\nbut the output is\n" << output;
      }
    }
  }
  EXPECT_GE(commands, 10);
}

}  // namespace nefcheck
