#include "tests/support/fixtures.h"
#include "translations/english.h"

#include <QApplication>

int main(int argc, char** argv)
{
    testing::InitGoogleMock(&argc, argv);
    const midihorst::test::PrivateHome home;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("LANGUAGE", "en");
    // The offscreen platform remarks on every window that it cannot raise or size.
    static const QtMessageHandler print =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& context, const QString& text) {
            if (!text.startsWith("This plugin does not support"))
                print(type, context, text);
        });
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    midihorst::installEnglishPlurals();
    return RUN_ALL_TESTS();
}
