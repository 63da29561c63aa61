/* The functions that a lesson's expressions may call. Angles are in degrees. */
#pragma once

#include "course/lesson/expression/scope.h"

bool functions_call(const Scope *scope, const char *name, const Value *arguments, size_t count,
                    Value *result, Error *error);
/* Rankin's bound in a dimension from 2 on, remembered from call to call; NAN in any other. */
double functions_rankin(double dim);
