#include "midi/syx_content.h"
#include "tests/support/fixtures.h"

#include <QStringEncoder>

namespace midihorst::test {
namespace {

TEST(SyxContent, IsBytesOrHexTextInAnyEncoding)
{
    const midi::Burst expected{hex("F0 7D 02 32 F7"), hex("F0 7D F7")};
    EXPECT_EQ(must(midi::messagesOfSyx(hex("F0 7D 02 32 F7 F0 7D F7"), {})), expected);
    EXPECT_EQ(must(midi::messagesOfSyx(hex("00 20 F0 7D 02 32 F7 F0 7D F7"), {})), expected);
    const QString text("F0 7D\u00A002 32 F7\r\nf07df7\r\n");
    using Converter = QStringConverter;
    for (const auto encoding : {Converter::Utf8, Converter::Utf16LE, Converter::Utf16BE, Converter::Latin1}) {
        for (const auto mark : {Converter::Flag::Default, Converter::Flag::WriteBom}) {
            QStringEncoder encoder(encoding, mark);
            const QByteArray content = encoder(text);
            EXPECT_EQ(must(midi::messagesOfSyx(asBytes(content), {})), expected)
                << content.toHex().toStdString();
        }
    }
}

TEST(SyxContent, RefusesWhatIsTooLargeOrForeign)
{
    Bytes content(std::size_t{8} << 20, 0);
    content.push_back(0);
    const auto large = midi::messagesOfSyx(content, "a.syx");
    ASSERT_FALSE(large);
    EXPECT_THAT(large.error().text(), HasText("a.syx: The file is larger than the limit of 8 MiB"));
    const auto packed = midi::messagesOfSyx(hex("50 4B 03 04 F0 7D F7"), "a.syx");
    ASSERT_FALSE(packed);
    EXPECT_THAT(packed.error().cause, HasText("archive (ZIP)"));
}

} // namespace
} // namespace midihorst::test
