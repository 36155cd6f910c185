#include "base/files.h"
#include "build_facts.h"
#include "tests/support/child_process.h"
#include "tests/support/fixtures.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextDocument>
#include <QUrl>

namespace midihorst::test {
namespace {

struct MarkdownPage {
    /// Where its links and pictures lead.
    QStringList targets;
    QStringList anchors;
};

/// As GitHub makes it.
QString anchorOf(const QString& heading)
{
    const QRegularExpression punctuation(R"([^\w -])", QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(punctuation).replace(' ', '-');
}

MarkdownPage readPage(const QString& path)
{
    QTextDocument document;
    // Without a window system, the default font has no size, and Qt would warn of that.
    document.setDefaultFont(QFont(QString(), 10));
    // Qt drops a picture that has no alternative text.
    document.setMarkdown(QString::fromUtf8(must(readFile(path))).replace("![](", "![picture]("));
    MarkdownPage page;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0)
            page.anchors << anchorOf(block.text());
        for (const auto& range : block.textFormats())
            page.targets << range.format.anchorHref() << range.format.stringProperty(QTextFormat::ImageName);
    }
    page.targets.removeAll(QString());
    page.targets.removeDuplicates();
    return page;
}

QStringList filesBelow(const QString& folder, const QString& pattern)
{
    QStringList files;
    for (QDirIterator found(folder, {pattern}, QDir::Files, QDirIterator::Subdirectories); found.hasNext();)
        files << found.next();
    if (files.isEmpty())
        throw std::runtime_error(("There is no " + pattern + " in " + folder).toStdString());
    return files;
}

/// "page: target" for each link or picture that leads nowhere, or out of `root`. The web is not asked.
QStringList brokenLinks(const QDir& root, const QStringList& pages)
{
    QStringList broken;
    for (const QString& page : pages) {
        for (const QString& target : readPage(page).targets) {
            if (!QUrl(target).isRelative())
                continue;
            const QUrl url = QUrl::fromLocalFile(page).resolved(QUrl(target));
            const QString file = url.toLocalFile();
            const bool found = QFileInfo::exists(file) && !root.relativeFilePath(file).startsWith("..");
            if (!found || (url.hasFragment() && !readPage(file).anchors.contains(url.fragment())))
                broken << root.relativeFilePath(page) + ": " + target;
        }
    }
    return broken;
}

QString brokenLinksOfManual(const QDir& root)
{
    QStringList pages = filesBelow(root.filePath("docs"), "*.md");
    for (const QString& name : root.entryList({"*.md"}))
        pages << root.filePath(name);
    return brokenLinks(root, pages).join('\n');
}

TEST(Links, TheCheckFindsEachKindOfBreak)
{
    const QTemporaryDir folder;
    must(writeFile(folder.filePath("b.md"), "# The `.mhp` file\n"));
    must(writeFile(folder.filePath("a.md"),
                   "# Top\n\n"
                   "[1](b.md#the-mhp-file) [2](#top) [3](https://example.invalid)\n"
                   "`[4](code.md)` [5](c.md) [6](b.md#top) ![7](d.png) ![](e.png)\n\n"
                   "| table |\n|---|\n| [8](..) |\n"));
    EXPECT_EQ(brokenLinks(folder.path(), {folder.filePath("a.md")}).join(", "),
              "a.md: c.md, a.md: b.md#top, a.md: d.png, a.md: e.png, a.md: ..");
}

TEST(Links, OfTheManualWorkInTheCheckout)
{
    EXPECT_EQ(brokenLinksOfManual(sourcePath(".")), "");
}

TEST(Links, OfTheManualWorkInTheInstalledCopy)
{
    if (crossCompiled)
        GTEST_SKIP() << "The build's CMake is a program of another system.";
    const QTemporaryDir prefix;
    ChildProcess install(cmakeProgram,
                         {"--install", buildFolder, "--component", "manual", "--prefix", prefix.path()});
    ASSERT_TRUE(install.awaitEnd());
    ASSERT_EQ(install.exitCode(), 0) << install.readAllStandardError().toStdString();
    EXPECT_EQ(brokenLinksOfManual(QFileInfo(filesBelow(prefix.path(), "README.md").first()).dir()), "");
}

TEST(Links, OfTheEditorsHelpStayWithinTheirLanguage)
{
    for (const QString language : {"en", "de"}) {
        const QString folder = sourcePath("app/editor/help/" + language);
        EXPECT_EQ(brokenLinks(folder, filesBelow(folder, "*.md")).join('\n'), "");
    }
}

} // namespace
} // namespace midihorst::test
