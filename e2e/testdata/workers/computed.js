self.computed = 'computed';
