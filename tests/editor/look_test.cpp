// Language, themes, icons, accessible names, and the windows of the Help and Tools menus.

#include "app/editor/look/icons.h"
#include "app/editor/look/palettes.h"
#include "base/files.h"
#include "tests/editor/window_test.h"

#include <QApplication>
#include <QClipboard>
#include <QDirIterator>
#include <QLabel>
#include <QListWidget>
#include <QMenuBar>
#include <QTabWidget>
#include <QTextBrowser>
#include <QToolTip>

#include <cmath>

namespace midihorst::editor {
namespace {

using test::HasText;
using test::must;

class Look : public WindowTest {
protected:
    void prefer(const QString& menuItem, const QString& label, const QString& entry)
    {
        const QPointer before = &window->workbench();
        onDialog([&](QWidget* dialog) {
            for (int tab = 0; tab < dialog->findChild<QTabWidget*>()->count() && !findField(label, dialog);
                 ++tab)
                dialog->findChild<QTabWidget*>()->setCurrentIndex(tab);
            choose(label, entry, dialog);
            click("OK", dialog);
        });
        trigger(menuItem);
        ASSERT_TRUE(eventually([&] { return before.isNull(); }));
        QCoreApplication::processEvents();
    }

    QWidget* openWindow(const QString& menuItem)
    {
        trigger(menuItem);
        for (QDialog* dialog : window->findChildren<QDialog*>()) {
            if (dialog->isVisible())
                return dialog;
        }
        throw std::runtime_error("No window opened");
    }

    QString firstMenu() { return window->menuBar()->actions().front()->text(); }

    /// The widgets that Tab reaches and a screen reader could not name.
    static std::string nameless(const QWidget& within)
    {
        QSet<const QWidget*> labelled;
        for (const QLabel* label : within.findChildren<QLabel*>())
            labelled << label->buddy();
        std::string found;
        for (const QWidget* widget : within.findChildren<QWidget*>()) {
            const auto* button = qobject_cast<const QAbstractButton*>(widget);
            const bool named = !widget->accessibleName().isEmpty() || labelled.contains(widget) ||
                               (button && !button->text().isEmpty()) || widget->inherits("QTabBar");
            const bool reached = widget->isVisible() && (widget->focusPolicy() & Qt::TabFocus) != 0;
            if (reached && !named && !widget->focusProxy())
                found += std::string(widget->metaObject()->className()) + " in " +
                         widget->parent()->metaObject()->className() + "; ";
        }
        return found;
    }

    /// As WCAG 2 defines it.
    static double contrast(const QColor& one, const QColor& other)
    {
        const auto linear = [](double part) {
            return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
        };
        const auto luminance = [&](const QColor& colour) {
            return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) +
                   0.0722 * linear(colour.blueF()) + 0.05;
        };
        return std::max(luminance(one) / luminance(other), luminance(other) / luminance(one));
    }

    /// A pixel on the left edge of the stop icon's square.
    static QColor iconInk(QIcon::Mode mode)
    {
        return iconNamed("stop").pixmap(48, mode).toImage().pixelColor(11, 24);
    }
};

TEST_F(Look, GermanComesAndGoesWithoutLosingWork)
{
    const Node cutoff = Node::at(0, {0, 0, 0});
    clickNode(cutoff);
    document().edit("Break", 0, [&](Device& device) { device.parameter(cutoff.place).channel = 17; });
    QCoreApplication::processEvents();
    const Collection edited = document().collection();
    EXPECT_THAT(shownText(), HasText("Choose a value from 1 to 16"));

    prefer("Preferences", "Language", "Deutsch");
    EXPECT_EQ(firstMenu(), "&Datei");
    EXPECT_TRUE(document().current() == cutoff);
    document().undoStack().undo();
    document().undoStack().redo();
    QCoreApplication::processEvents();
    EXPECT_THAT(shownText(), HasText("Wählen Sie einen Wert von 1 bis 16"));
    answerDialog("Abbrechen");
    trigger("Einstellungen");
    EXPECT_THAT(openWindow("Handbuch")->findChild<QTextBrowser*>()->toPlainText(), HasText("Gerät"));

    prefer("Einstellungen", "Sprache", "English");
    EXPECT_EQ(firstMenu(), "&File");
    answerDialog("Cancel");
    trigger("Preferences");
    EXPECT_TRUE(document().collection() == edited);
    EXPECT_TRUE(document().current() == cutoff);
    document().undoStack().undo();
    EXPECT_TRUE(document().collection() == test::reportExamples());
}

TEST_F(Look, NoMenuHasAMnemonicTwice)
{
    const auto check = [](const QWidget& menu) {
        QMap<QString, QString> taken;
        for (const QAction* item : menu.actions()) {
            const QString key = QKeySequence::mnemonic(item->text()).toString();
            EXPECT_TRUE(key.isEmpty() || !taken.contains(key))
                << (item->text() + taken.value(key)).toStdString();
            taken[key] = item->text();
        }
    };
    const auto checkAll = [&] {
        check(*window->menuBar());
        for (const QAction* title : window->menuBar()->actions())
            check(*title->menu());
    };
    checkAll();
    prefer("Preferences", "Language", "Deutsch");
    checkAll();
}

TEST_F(Look, AProblemOnTheScreenChangesLanguage)
{
    const Node cutoff = Node::at(0, {0, 0, 0});
    document().edit("Break", 0, [&](Device& device) { device.parameter(cutoff.place).channel = 17; });
    clickNode(cutoff);
    prefer("Preferences", "Language", "Deutsch");
    EXPECT_THAT(shownText(), HasText("Wählen Sie einen Wert von 1 bis 16"));
    prefer("Einstellungen", "Sprache", "English");
    EXPECT_THAT(shownText(), HasText("Choose a value from 1 to 16"));
}

TEST_F(Look, TheThemeColoursWindowIconsAndToolTips)
{
    const QColor platform = window->palette().color(QPalette::Window);
    prefer("Preferences", "Theme", "Dark");
    EXPECT_LT(window->palette().color(QPalette::Window).lightness(), 80);
    EXPECT_LT(QToolTip::palette().color(QPalette::ToolTipBase).lightness(), 100);
    EXPECT_GT(iconInk(QIcon::Normal).lightness(), 200);
    EXPECT_LT(iconInk(QIcon::Disabled).lightness(), 160);
    EXPECT_EQ(loadSettings().theme, Theme::Dark);
    prefer("Preferences", "Theme", "Light");
    EXPECT_GT(window->palette().color(QPalette::Window).lightness(), 200);
    EXPECT_LT(iconInk(QIcon::Normal).lightness(), 60);
    prefer("Preferences", "Theme", "As the system");
    EXPECT_EQ(window->palette().color(QPalette::Window), platform);
}

TEST_F(Look, TextIsReadableOnBothPalettes)
{
    using enum QPalette::ColorRole;
    for (const Theme theme : {Theme::Light, Theme::Dark}) {
        const QPalette palette = paletteOf(theme);
        for (const auto& [ink, ground] : {std::pair{WindowText, Window},
                                          {QPalette::Text, Base},
                                          {PlaceholderText, Base},
                                          {ButtonText, Button},
                                          {Link, Base},
                                          {HighlightedText, Highlight},
                                          {ToolTipText, ToolTipBase}})
            EXPECT_GE(contrast(palette.color(ink), palette.color(ground)), 4.5) << ink;
    }
}

TEST_F(Look, EveryIconThatAnActionNamesExists)
{
    // A missing file leaves no trace on the action, so this reads the sources.
    const QRegularExpression use(
        R"re((?:Text::tr\("[^"]*&[^"]*"\),\s*|\.icon =\s*|iconNamed\()"([\w-]+)")re");
    QStringList names;
    QDirIterator sources(test::sourcePath("app/editor"), {"*.cpp"}, QDir::Files,
                         QDirIterator::Subdirectories);
    while (sources.hasNext()) {
        for (const auto& match : use.globalMatch(QString::fromUtf8(must(readFile(sources.next())))))
            names << match.captured(1);
    }
    EXPECT_TRUE(names.contains("transfer") && names.contains("paste"));
    for (const QString& name : names)
        EXPECT_FALSE(iconNamed(name).isNull()) << name.toStdString();
    EXPECT_FALSE(window->windowIcon().isNull());
}

TEST_F(Look, IconsAreDrawnInDevicePixels)
{
    const QPixmap picture = iconNamed("open").pixmap(QSize(20, 20), 2.5);
    EXPECT_EQ(picture.size(), QSize(50, 50));
    EXPECT_EQ(picture.devicePixelRatio(), 2.5);
}

TEST_F(Look, EveryFieldHasAName)
{
    for (int device = 0; device < document().deviceCount(); ++device) {
        for (Node node = Node::at(device, {0, 0, 0}); node.isValid(); node = node.parent()) {
            clickNode(node);
            QCoreApplication::processEvents();
            EXPECT_EQ(nameless(*window), "") << pathOf(document().collection(), node).toStdString();
        }
    }
    for (const char* menuItem : {"Transfer", "Manual", "Log"}) {
        QWidget* dialog = openWindow(menuItem);
        EXPECT_EQ(nameless(*dialog), "") << menuItem;
        dialog->close();
    }
    onDialog([this](QWidget* dialog) {
        auto* tabs = dialog->findChild<QTabWidget*>();
        for (int tab = 0; tab < tabs->count(); ++tab) {
            tabs->setCurrentIndex(tab);
            EXPECT_EQ(nameless(*dialog), "") << "Preferences, tab " << tab;
        }
        click("Cancel", dialog);
    });
    trigger("Preferences");
}

TEST_F(Look, EveryChapterExistsInBothLanguagesAndItsLinksLeadSomewhere)
{
    const QStringList chapters = QDir(":/help/en").entryList();
    EXPECT_FALSE(chapters.isEmpty());
    EXPECT_EQ(QDir(":/help/de").entryList(), chapters);
    const QRegularExpression link(R"(\]\(([^)]*)\))");
    QDirIterator files(":/help", QDir::Files, QDirIterator::Subdirectories);
    while (files.hasNext()) {
        SCOPED_TRACE(files.next().toStdString());
        const QString text = QString::fromUtf8(must(readFile(files.filePath())));
        EXPECT_TRUE(text.startsWith("# "));
        for (const auto& match : link.globalMatch(text))
            EXPECT_TRUE(chapters.contains(match.captured(1))) << match.captured(1).toStdString();
    }
}

TEST_F(Look, TheManualAndItsContentsFollowEachOther)
{
    EXPECT_EQ(action("Manual")->shortcut(), QKeySequence(Qt::Key_F1));
    const QWidget* manual = openWindow("Manual");
    auto* contents = manual->findChild<QListWidget*>();
    auto* page = manual->findChild<QTextBrowser*>();
    for (int row = 0; row < contents->count(); ++row) {
        contents->setCurrentRow(row);
        EXPECT_TRUE(page->toPlainText().startsWith(contents->item(row)->text())) << row;
    }
    page->setSource(QUrl("21-sysex.md"));
    EXPECT_THAT(contents->currentItem()->text(), HasText("Example B"));
    EXPECT_THAT(page->toPlainText(), HasText("F0 10 06 06 15 vv F7"));
}

TEST_F(Look, TheLogShowsOldAndNewLinesAsPlainText)
{
    environment->log("<b>before</b>");
    QWidget* log = openWindow("Log");
    environment->log("<i>später</i>");
    const QString expected = environment->logLines().join('\n');
    click("Copy all", log);
    EXPECT_EQ(QApplication::clipboard()->text(), expected);
    answerFileDialog(scratchPath("log"));
    click("Save log", log);
    EXPECT_EQ(QString::fromUtf8(must(readFile(scratchPath("log.txt")))), expected + '\n');
}

TEST_F(Look, AboutGivesVersionAndCredit)
{
    onDialog([this](QWidget* dialog) {
        EXPECT_THAT(shownText(dialog), HasText("Midihorst " MIDIHORST_VERSION));
        EXPECT_THAT(shownText(dialog), HasText("Dümke"));
        click("OK", dialog);
    });
    trigger("About Midihorst");
}

} // namespace
} // namespace midihorst::editor
