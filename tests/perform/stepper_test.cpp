#include "perform/stepper.h"

#include <gtest/gtest.h>

namespace midihorst {
namespace {

Step stepTo(std::initializer_list<std::pair<int, int>> programsByChannel, const QString& bookmark = {})
{
    Step step{.bookmark = bookmark};
    for (const auto& [channel, program] : programsByChannel)
        step.changes[channel] = {.bank = 1, .program = program};
    return step;
}

SetList threeSteps()
{
    return {.steps = {stepTo({{1, 10}, {2, 20}}), stepTo({{1, 11}}, "Verse"), stepTo({{3, 30}})}};
}

class StepperTest : public testing::Test {
protected:
    StepperTest() { stepper.load(threeSteps()); }

    Stepper stepper;
};

TEST_F(StepperTest, NextSendsOnlyTheChangesAndStopsAtTheEnd)
{
    EXPECT_EQ(stepper.current(), std::nullopt);
    EXPECT_EQ(stepper.next(), (midi::Burst{{0xB0, 0, 1}, {0xC0, 10}, {0xB1, 0, 1}, {0xC1, 20}}));
    EXPECT_EQ(stepper.bookmark(), "");
    EXPECT_EQ(stepper.next(), (midi::Burst{{0xB0, 0, 1}, {0xC0, 11}}));
    EXPECT_EQ(stepper.next(), (midi::Burst{{0xB2, 0, 1}, {0xC2, 30}}));
    EXPECT_EQ(stepper.next(), midi::Burst{});
    EXPECT_EQ(stepper.current(), 2);
    EXPECT_EQ(stepper.bookmark(), "Verse");
}

TEST_F(StepperTest, OtherMovesSendEveryChannel)
{
    const midi::Burst second{{0xB0, 0, 1}, {0xC0, 11}, {0xB1, 0, 1}, {0xC1, 20}};
    EXPECT_EQ(stepper.jumpTo(1), second);
    EXPECT_EQ(stepper.resend(), second);
    stepper.next();
    EXPECT_EQ(stepper.previous(), second);
}

TEST_F(StepperTest, AMoveToNoStepDoesNothing)
{
    for (const midi::Burst& burst :
         {stepper.previous(), stepper.resend(), stepper.jumpTo(3), stepper.jumpTo(-1)})
        EXPECT_EQ(burst, midi::Burst{});
    EXPECT_EQ(stepper.current(), std::nullopt);
    stepper.next();
    EXPECT_EQ(stepper.previous(), midi::Burst{});
    EXPECT_EQ(stepper.current(), 0);
}

TEST_F(StepperTest, TheStepOutlastsAListThatIsShortForAWhile)
{
    stepper.jumpTo(2);
    stepper.replaceList({.steps = {stepTo({{1, 10}})}});
    EXPECT_EQ(stepper.current(), 0);
    stepper.replaceList({});
    EXPECT_EQ(stepper.current(), std::nullopt);
    stepper.replaceList(threeSteps());
    EXPECT_EQ(stepper.current(), 2);
    EXPECT_FALSE(stepper.hasUnsentVoices());
}

TEST_F(StepperTest, NextMakesUpForAnEditAndForLostMessages)
{
    stepper.next();
    SetList edited = threeSteps();
    edited.steps[0].changes[2].name = "renamed";
    stepper.replaceList(edited);
    EXPECT_FALSE(stepper.hasUnsentVoices());
    edited.steps[0].changes[2].program = 21;
    stepper.replaceList(edited);
    EXPECT_TRUE(stepper.hasUnsentVoices());
    EXPECT_EQ(stepper.next(), (midi::Burst{{0xB0, 0, 1}, {0xC0, 11}, {0xB1, 0, 1}, {0xC1, 21}}));
    stepper.forgetSent();
    EXPECT_EQ(stepper.next(),
              (midi::Burst{{0xB0, 0, 1}, {0xC0, 11}, {0xB1, 0, 1}, {0xC1, 21}, {0xB2, 0, 1}, {0xC2, 30}}));
    EXPECT_FALSE(stepper.hasUnsentVoices());
}

} // namespace
} // namespace midihorst
