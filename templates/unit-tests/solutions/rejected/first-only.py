def total(numbers):
    return numbers[0]
