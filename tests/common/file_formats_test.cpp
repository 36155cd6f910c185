#include "app/common/file_formats.h"
#include "base/files.h"
#include "tests/support/fixtures.h"

#include <QRegularExpression>

namespace midihorst::test {
namespace {

QStringList capturesIn(const QString& file, const QString& pattern)
{
    const QString text = QString::fromUtf8(readFile(sourcePath(file)).value());
    QStringList captures;
    for (const QRegularExpressionMatch& match : QRegularExpression(pattern).globalMatch(text))
        captures << match.captured(1);
    return captures;
}

TEST(FileFormats, PackagesRegisterTheTemplatesExtensions)
{
    const QStringList expected = fileType(FormatId::Template).extensions;
    EXPECT_EQ(capturesIn("packaging/linux/midihorst.xml", R"(glob pattern="\*\.(\w+))"), expected);
    EXPECT_EQ(capturesIn("packaging/macos/Info.plist.in",
                         R"(filename-extension</key><array><string>(\w+)</string></array>)"),
              expected);
    EXPECT_EQ(
        capturesIn("packaging/CMakeLists.txt", R"(templates_folder\}[^)]*FILES_MATCHING PATTERN \*\.(\w+))"),
        expected);
}

TEST(FileFormats, EachRowIsFoundByItsExtensionsAndCanBeRead)
{
    for (const FileFormat& format : fileFormats()) {
        SCOPED_TRACE(format.name);
        EXPECT_EQ(format.read != nullptr, format.contents.contains(FileContent::Templates) ||
                                              format.contents.contains(FileContent::Description));
        // Text is only ever saved. One that is opened is a table.
        if (format.id == FormatId::PlainText)
            continue;
        for (const QString& extension : format.extensions + format.otherExtensions)
            EXPECT_EQ(formatOf("a.b/Synth." + extension.toUpper()), &format);
    }
    EXPECT_EQ(formatOf("synth.wav"), nullptr);
}

TEST(FileFormats, TheLibraryListsNeitherReadMesNorSongs)
{
    EXPECT_THAT(libraryExtensions(), testing::IsSupersetOf({"mhp", "syx", "csv", "tsv", "midnam", "eproj"}));
    for (const char* extension : {"txt", "mid", "shogun", "xml", "pdf"})
        EXPECT_FALSE(libraryExtensions().contains(extension)) << extension;
}

TEST(FileFormats, ExportOffersOnlyWhatIsWritten)
{
    QStringList extensions;
    for (const FileType& type : writableFileTypes())
        extensions << type.extensions;
    EXPECT_EQ(extensionList(extensions), ".mhp, .csv");
}

} // namespace
} // namespace midihorst::test
