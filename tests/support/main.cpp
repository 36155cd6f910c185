#include "tests/support/fixtures.h"
#include "translations/english.h"

#include <QCoreApplication>

int main(int argc, char** argv)
{
    testing::InitGoogleMock(&argc, argv);
    const midihorst::test::PrivateHome home;
    const QCoreApplication application(argc, argv);
    midihorst::installEnglishPlurals();
    return RUN_ALL_TESTS();
}
