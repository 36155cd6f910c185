#include "base/encoding.h"
#include "base/files.h"
#include "base/write_errors.h"
#include "base/xml_guard.h"
#include "tests/support/fixtures.h"

#include <QDir>

namespace midihorst::test {
namespace {

template <typename Value>
QString refusalOf(const Result<Value>& result)
{
    return result ? QString("taken") : result.error().cause;
}

TEST(ForeignFiles, AreNamedWithTheWayOut)
{
    const QByteArray zip("PK\x03\x04\0\0", 6);
    const std::pair<QByteArray, const char*> cases[] = {
        {zip + "xl/workbook.xml", "(Excel, .xlsx). Save it as CSV"},
        {zip + "mimetypeapplication/vnd.oasis.opendocument.spreadsheet", ".ods). Save it as CSV"},
        {zip + "synth.csv", "(ZIP). Unpack it"},
        {"%PDF-1.7", "(PDF). Copy its table"},
        {"\n<!DOCTYPE html>\n<html>", "web page"},
        {"\xEF\xBB\xBF<!-- saved -->\n<HTML lang='en'>", "web page"},
        {QByteArray("\xFF\xFE<\0h\0t\0m\0l\0>\0", 14), "web page"},
        {"version https://git-lfs.github.com/spec/v1", "Download the file itself"},
    };
    for (const auto& [content, expected] : cases)
        EXPECT_THAT(refusalOf(toUtf8(content, "a.csv")), HasText(expected));
}

TEST(ForeignFiles, LookAlikesAreRead)
{
    for (const char* content :
         {"PK,cc\n", "name,cc\n<html>,1\n", "<!-- <html> --><midihorst/>", "FORMANT,74"})
        EXPECT_EQ(refusalOf(toUtf8(content, "a.csv")), "taken");
}

TEST(XmlLimits, CountElementsAttributesAndTexts)
{
    const QByteArray xml = "<a x='1' y = \"2\">\n <b/>\n <c>text</c>\n</a>";
    EXPECT_EQ(refusalOf(withinXmlParts(xml, 6, {})), "taken");
    EXPECT_THAT(refusalOf(withinXmlParts(xml, 5, {})), HasText("more than 5 elements"));
}

TEST(XmlLimits, BoundSizeAndAttributes)
{
    EXPECT_THAT(refusalOf(guardedXml(QByteArray((8 << 20) + 1, ' '), {})), HasText("limit of 8 MiB"));
    QByteArray element = "<a";
    for (int index = 0; index < 256; ++index)
        element += " a" + QByteArray::number(index) + "=''";
    EXPECT_EQ(refusalOf(guardedXml(element + "/>", {})), "taken");
    EXPECT_THAT(refusalOf(guardedXml(element + " b=''/>", {})), HasText("more than 256 attributes"));
}

TEST(WriteErrors, SayWhatTheyAre)
{
    const QTemporaryDir folder;
    EXPECT_EQ(whyNotWritable(folder.path()), "");
    EXPECT_TRUE(QDir(folder.path()).isEmpty(QDir::Files | QDir::Hidden));
    EXPECT_THAT(refusalOf(writeFile(folder.path(), "x")), HasText("This is a folder"));
#ifdef Q_OS_UNIX
    EXPECT_THAT(refusalOf(writeFile(folder.filePath("none/a"), "x")), HasText("folder does not exist"));
#endif
    EXPECT_THAT(writeErrorText(std::errc::no_space_on_device), HasText("disk is full"));
    EXPECT_THAT(writeErrorText(std::errc::permission_denied), HasText("read-only"));
}

} // namespace
} // namespace midihorst::test
