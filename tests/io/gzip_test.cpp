#include "io/file/gzip.h"

#include "io/read/limits.h"
#include "reading.h"

using namespace reading;

BOOST_AUTO_TEST_SUITE(packed)

std::string gzipped(std::string_view text) { return GzipWriter().pack(text, true); }

BOOST_AUTO_TEST_CASE(an_archive_made_by_gzip_itself) {
  const std::string archive(
      "\x1F\x8B\x08\x00\x00\x00\x00\x00\x00\x03\x4B\xD4\x49\xCE\x49\x2C\x2E\xE6"
      "\x32\xD4\x29\xE0\x32\xD2\x29\xE4\x02\x00\x92\x92\x5C\x33\x10\x00\x00\x00",
      36);
  BOOST_TEST(read_as(archive) == "a: 1 2 | class = p q");
  BOOST_TEST(read_as(archive + gzipped("3,p\n") + std::string(9, '\0')) ==
             "a: 1 2 3 | class = p q p");
  for (std::size_t size = 2; size < archive.size(); ++size) {
    BOOST_TEST(mentions(refusal(archive.substr(0, size)), {"truncated"}));
  }
  std::string changed = archive;
  changed[changed.size() - 6] ^= 1;
  BOOST_TEST(mentions(refusal(changed), {"damaged"}));
  for (const char* junk : {"junk", "\n", "\x1Fjunk"}) {
    BOOST_TEST(read_as(archive + junk) == read_as(archive));
    BOOST_TEST(warns(parsed(archive + junk), {"other bytes follow the gzip archive"}));
  }
  BOOST_TEST(mentions(refusal(archive + "junk" + archive), {"damaged"}));
  BOOST_TEST(mentions(refusal(gzipped(archive)), {"twice"}));
}

BOOST_AUTO_TEST_CASE(a_long_archive_and_the_limits_on_its_content) {
  const std::string text =
      csv_of("a,class", 50'000, [](int i) { return concat(i * 7919, ".5,", i % 3); });
  const std::string archive = gzipped(text);
  BOOST_CHECK(read_as(archive) == read_as(text));
  BOOST_TEST(mentions(refusal(archive.substr(0, archive.size() / 2)), {"truncated"}));
  const std::string long_cell(kMaxCellBytes + 1, 'x');
  BOOST_TEST(mentions(refusal(gzipped(concat("a,class\n", long_cell, ",p\n"))), {"1000000 bytes"}));
}

BOOST_AUTO_TEST_SUITE_END()
