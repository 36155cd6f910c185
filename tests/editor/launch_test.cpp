#include "app/common/settings.h"
#include "base/files.h"
#include "tests/support/fixtures.h"

#include <QCoreApplication>
#include <QProcess>
#include <QTemporaryDir>

namespace midihorst::editor {
namespace {

#ifdef Q_OS_LINUX
TEST(Launch, WithoutADisplayItSaysSo)
{
    // An earlier test may have chosen German.
    settingsStore().clear();
    for (const auto& [platform, sentence] :
         {std::pair{"", "needs a display"}, std::pair{"absent", "cannot open the display"}}) {
        QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
        variables.remove("DISPLAY");
        variables.remove("WAYLAND_DISPLAY");
        variables.insert("QT_QPA_PLATFORM", platform);
        QProcess editor;
        editor.setProcessEnvironment(variables);
        editor.start(QCoreApplication::applicationDirPath() + "/midihorst", {});
        ASSERT_TRUE(editor.waitForFinished());
        EXPECT_EQ(editor.exitStatus(), QProcess::NormalExit);
        EXPECT_EQ(editor.exitCode(), 1);
        EXPECT_THAT(QString::fromUtf8(editor.readAllStandardError()), test::HasText(sentence));
    }
}

TEST(Launch, PlayRefusesABadFileWithItsNameAndCause)
{
    const QTemporaryDir folder;
    const QString path = folder.filePath("broken.mhp");
    test::must(writeFile(path, "<midihorst version='9'/>"));
    settingsStore().clear();
    QProcess editor;
    editor.start(QCoreApplication::applicationDirPath() + "/midihorst",
                 {"-platform", "offscreen", "--play", path});
    ASSERT_TRUE(editor.waitForFinished());
    EXPECT_EQ(editor.exitCode(), 1);
    EXPECT_THAT(QString::fromUtf8(editor.readAllStandardError()),
                testing::AllOf(test::HasText("broken.mhp"), test::HasText("version 9")));
}
#endif

} // namespace
} // namespace midihorst::editor
