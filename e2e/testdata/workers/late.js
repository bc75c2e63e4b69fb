self.late = 'late';
