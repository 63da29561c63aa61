#include "support/test.h"

#include <signal.h>
#include <stdatomic.h>

#include "base/thread.h"

enum { DEEP_BYTES = 4 << 20, PAGE_BYTES = 4096, TASKS = 1000 };

static void count_pages_of_stack(void *count)
{
    volatile char deep[DEEP_BYTES];
    for (int i = DEEP_BYTES - 1; i >= 0; i -= PAGE_BYTES) {
        deep[i] = 1;
        *(int *)count += deep[i];
    }
}

TEST(a_thread_has_a_deep_stack_where_the_usual_one_is_small)
{
#ifdef __GLIBC__
    pthread_attr_t as_on_macos;
    assert_int_equal(pthread_attr_init(&as_on_macos), 0);
    assert_int_equal(pthread_attr_setstacksize(&as_on_macos, 512 << 10), 0);
    assert_int_equal(pthread_setattr_default_np(&as_on_macos), 0);
    pthread_attr_destroy(&as_on_macos);
#endif
    Thread thread;
    int pages = 0;
    assert_true(thread_start(&thread, count_pages_of_stack, &pages));
    thread_join(&thread);
    assert_int_equal(pages, DEEP_BYTES / PAGE_BYTES);
}

static void read_blocked_signals(void *blocked)
{
    pthread_sigmask(SIG_BLOCK, NULL, blocked);
}

TEST(a_thread_gets_its_own_faults_and_leaves_other_signals_to_the_first)
{
    Thread thread;
    sigset_t blocked;
    assert_true(thread_start(&thread, read_blocked_signals, &blocked));
    thread_join(&thread);
    assert_true(sigismember(&blocked, SIGTSTP));
    assert_false(sigismember(&blocked, SIGSEGV));
    read_blocked_signals(&blocked);
    assert_false(sigismember(&blocked, SIGTSTP));
}

static atomic_int next_task;

static void do_tasks(void *times_done)
{
    for (int task; (task = next_task++) < TASKS;)
        ((int *)times_done)[task]++;
}

TEST(a_group_of_any_size_does_every_task_once)
{
    for (size_t most = 0; most <= THREAD_GROUP_LIMIT + 1; most++) {
        int times_done[TASKS] = {0};
        ThreadGroup others;
        next_task = 0;
        thread_group_start(&others, most, do_tasks, times_done);
        assert_true(others.count == 0 || others.count < most);
        do_tasks(times_done);
        thread_group_join(&others);
        for (int task = 0; task < TASKS; task++)
            assert_int_equal(times_done[task], 1);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_thread_has_a_deep_stack_where_the_usual_one_is_small),
        cmocka_unit_test(a_thread_gets_its_own_faults_and_leaves_other_signals_to_the_first),
        cmocka_unit_test(a_group_of_any_size_does_every_task_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
