unit_tests += ['course/mark/idea']
