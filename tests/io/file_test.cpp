#include "io/file/file.h"

#include <chrono>
#include <thread>

#include "reading.h"

#ifndef _WIN32
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <csignal>
#endif

using namespace reading;

BOOST_AUTO_TEST_SUITE(files)

namespace fs = std::filesystem;

BOOST_AUTO_TEST_CASE(bytes_come_back_from_a_path_in_any_script) {
  const Folder folder;
  const std::string path = folder / "données 表 (2).csv";
  const std::string bytes("a,class\r\n1,p\n2,q\0\x1A", 18);
  write_file(path, bytes);
  BOOST_TEST(read_file(path) == bytes);
  BOOST_TEST(fs::exists(fs::u8path(path)));
  BOOST_TEST(folder.files() == 1);
  Progress progress;
  BOOST_TEST(shown(read_table(path, Options(), progress, backwards)) == "a: 1 2 | class = p q");
  BOOST_TEST(mentions(message_of([&] { read_file(path, 5); }), {"larger than 5 bytes"}));
}

BOOST_AUTO_TEST_CASE(paths_that_cannot_be_used_are_named) {
  const Folder folder;
  for (const std::string& path : {folder / "no/such.csv", folder / "."}) {
    BOOST_TEST(mentions(message_of([&] { read_file(path); }, Fault::io), {"cannot open", path}));
    BOOST_TEST(
        mentions(message_of([&] { write_file(path, ""); }, Fault::io), {"cannot write", path}));
  }
  BOOST_TEST(mentions(message_of([] { read_file(""); }, Fault::io), {"path is empty"}));
}

BOOST_AUTO_TEST_CASE(nothing_changes_until_the_commit) {
  const Folder folder;
  write_file(folder / "a", "old");
  OutputFile(folder / "a").write("new");
  BOOST_TEST(read_file(folder / "a") == "old");
  BOOST_TEST(folder.files() == 1);
}

BOOST_AUTO_TEST_CASE(reading_reports_progress_and_can_be_cancelled) {
  const std::string file = csv_of("a,class", 500'000, [](int i) { return concat(i, ",", i % 2); });
  std::vector<double> fractions;
  Progress progress([&](std::string_view stage, double fraction) {
    if (stage == "reading") fractions.push_back(fraction);
    return fraction == 0 || stage != "reading";
  });
  const auto slowly = [](Index count, const std::function<void(Index)>& task) {
    std::this_thread::sleep_for(std::chrono::milliseconds(25));
    backwards(count, task);
  };
  const auto read = [&] { read_table_bytes(file, Options(), progress, slowly); };
  BOOST_TEST(mentions(message_of(read, Fault::cancelled), {"cancelled"}));
  BOOST_TEST(fractions.back() > 0);
  BOOST_TEST(fractions.back() < 1);
}

#ifndef _WIN32

BOOST_AUTO_TEST_CASE(a_link_and_permissions_outlast_a_write) {
  const Folder folder;
  fs::create_symlink("target", folder / "link");
  write_file(folder / "link", "first");
  fs::permissions(folder / "target", fs::perms::owner_read | fs::perms::owner_write);
  write_file(folder / "link", "second");
  BOOST_TEST(fs::is_symlink(folder / "link"));
  BOOST_TEST(read_file(folder / "target") == "second");
  BOOST_CHECK(fs::status(folder / "target").permissions() ==
              (fs::perms::owner_read | fs::perms::owner_write));
}

BOOST_AUTO_TEST_CASE(a_write_that_finds_no_room_leaves_the_old_file) {
  const Folder folder;
  write_file(folder / "a", "old");
  rlimit before{};
  getrlimit(RLIMIT_FSIZE, &before);
  const rlimit small{8, before.rlim_max};
  const auto handler = std::signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &small);
  const auto message =
      message_of([&] { write_file(folder / "a", "more than 8 bytes"); }, Fault::io);
  setrlimit(RLIMIT_FSIZE, &before);
  std::signal(SIGXFSZ, handler);
  BOOST_TEST(mentions(message, {"cannot write"}));
  BOOST_TEST(read_file(folder / "a") == "old");
  BOOST_TEST(folder.files() == 1);
}

BOOST_AUTO_TEST_CASE(a_pipe_is_written_directly_and_may_close) {
  const Folder folder;
  const std::string path = folder / "pipe";
  BOOST_REQUIRE_EQUAL(mkfifo(path.c_str(), 0600), 0);
  std::thread writer([&] { write_file(path, "a,class\n1,p\n2,q\n"); });
  Progress progress;
  BOOST_TEST(shown(read_table(path, Options(), progress, backwards)) == "a: 1 2 | class = p q");
  writer.join();
  const int reader = open(path.c_str(), O_RDONLY | O_NONBLOCK);
  OutputFile output(path);
  close(reader);
  BOOST_TEST(mentions(message_of([&] { output.write("x"); }, Fault::io), {"cannot write"}));
  BOOST_TEST(fs::is_fifo(path));
}

BOOST_AUTO_TEST_CASE(waiting_for_a_silent_pipe_can_be_cancelled) {
  const Folder folder;
  const std::string path = folder / "pipe";
  BOOST_REQUIRE_EQUAL(mkfifo(path.c_str(), 0600), 0);
  const int silent = open(path.c_str(), O_RDWR);
  int calls = 0;
  Progress progress([&calls](const char*, double) { return ++calls < 3; });
  const auto read = [&] { read_table(path, Options(), progress, backwards); };
  BOOST_TEST(mentions(message_of(read, Fault::cancelled), {"cancelled"}));
  close(silent);
}

#endif

BOOST_AUTO_TEST_SUITE_END()
